package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.explore.CollectionPreview;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.model.Values;
import dev.filterable.tck.internal.probe.RowFetcher;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.probe.TermEvaluator;
import dev.filterable.tck.internal.protocol.Answer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Works out by experiment which filter reads which relation, and which key of the related row it takes. */
final class NautobotKeys {
    private static final List<String> NATURAL_KEYS =
            List.of("slug", "name", "username", "model", "rd", "vid", "cid", "label");

    private final CollectionPreview preview;
    private final Sample members;
    private final RowFetcher fetcher;

    NautobotKeys(CollectionPreview preview, Sample members, RowFetcher fetcher) {
        this.preview = preview;
        this.members = members;
        this.fetcher = fetcher;
    }

    /** Each key of each related row, under each name that Nautobot's habits might give its filter. */
    List<Field> candidates() {
        List<Field> candidates = new ArrayList<>();
        for (Field key : members.fields(NautobotKeys::isKeyOfARelatedRow)) {
            String relation = key.name().get(key.depth() - 1);
            boolean direct = key.depth() == 1;
            for (String name : spellings(relation, key)) {
                candidates.add(filter(key, name, !direct));
            }
            for (String alias : aliases(relation, key)) {
                // The specification itself names "tag", so it is no guess.
                spellings(alias, key)
                        .forEach(name -> candidates.add(filter(key, name, !direct || !alias.equals("tag"))));
            }
            if (NATURAL_KEYS.contains(key.lastName())) {
                candidates.add(filter(key, relation + "_" + key.lastName(), true));
            }
        }
        candidates.removeIf(field -> NautobotGrammar.RESERVED.contains(field.name("")));
        return candidates;
    }

    private static boolean isKeyOfARelatedRow(Field field) {
        boolean near = field.depth() == 1 || (field.depth() == 2 && !field.is(Trait.MANY));
        String name = field.lastName();
        return near && !field.is(Trait.CUSTOM) && (name.matches("u?id") || NATURAL_KEYS.contains(name));
    }

    private static List<String> spellings(String relation, Field key) {
        if (!key.lastName().equals("id")) {
            return List.of(relation);
        }
        return key.type() == Type.INTEGER ? List.of(relation + "_id") : List.of(relation, relation + "_id");
    }

    /** {@code tag} for {@code tags}, and {@code role} for {@code device_role}. */
    private static List<String> aliases(String relation, Field key) {
        String singular =
                key.is(Trait.MANY) ? relation.replaceFirst("ies$", "y").replaceFirst("s$", "") : relation;
        return Stream.of(singular, singular.substring(singular.lastIndexOf('_') + 1))
                .distinct()
                .filter(alias -> !alias.equals(relation))
                .toList();
    }

    private static Field filter(Field key, String name, boolean guessed) {
        // A natural key is text, even where it looks like a number.
        Field typed = key.lastName().matches("u?id") || !key.is(Trait.QUOTED) ? key : key.as(Type.TEXT);
        Field filter = typed.named(List.of(name)).with(Trait.RELATION);
        return guessed ? filter.with(Trait.GUESSED) : filter;
    }

    /** Of the candidates for one name, those that the server bears out. A member of that very name comes first. */
    List<Field> confirm(List<Field> candidates) {
        List<Field> named =
                candidates.stream().filter(field -> !field.is(Trait.GUESSED)).toList();
        if (named.isEmpty()) {
            return candidates.stream()
                    .filter(field -> preview.mayExplore() && readsExactly(field))
                    .limit(1)
                    .toList();
        }
        List<Field> working = new ArrayList<>();
        List<Field> findingNothing = new ArrayList<>();
        for (Field field : named) {
            Answer answer = members.values(field).stream()
                    .findFirst()
                    .map(value -> fetcher.glance(Param.list(field.name(""), Values.text(value))))
                    .orElse(null);
            if (answer != null && answer.listed()) {
                (answer.rows().isEmpty() ? findingNothing : working).add(field);
            }
        }
        return working.isEmpty() && hasNoOtherKey(named) ? findingNothing : working;
    }

    /** A filter that finds nothing by any key is broken, unless it may take one that the rows do not show. */
    private static boolean hasNoOtherKey(List<Field> tried) {
        return tried.stream()
                .anyMatch(field -> field.name("").endsWith("_id")
                        || NATURAL_KEYS.contains(field.path().get(1)));
    }

    private boolean readsExactly(Field field) {
        List<Object> values = members.values(field);
        return !values.isEmpty()
                && values.stream().allMatch(value -> fetcher.answer(Param.list(field.name(""), Values.text(value)))
                        .filter(answer -> !members.separates(TermEvaluator.of(Term.equal(field, value)), answer))
                        .isPresent());
    }
}
