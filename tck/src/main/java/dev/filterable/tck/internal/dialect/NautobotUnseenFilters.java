package dev.filterable.tck.internal.dialect;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.explore.CollectionPreview;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.http.Secrets;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.model.Values;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.RowFetcher;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.rules.Coverage;
import dev.filterable.tck.internal.rules.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Checks the filters that read something which the rows do not show, by holding their answers against each other. */
final class NautobotUnseenFilters {
    private static final int MOST_RELATIONS = 10;
    private static final int MOST_VALUES_TRIED = 5;
    private static final int MOST_RELATED_ROWS = 50;

    private final CollectionPreview preview;
    private final Sample members;
    private final RowFetcher fetcher;
    private final List<Probe> laws = new ArrayList<>();

    NautobotUnseenFilters(CollectionPreview preview, Sample members, RowFetcher fetcher) {
        this.preview = preview;
        this.members = members;
        this.fetcher = fetcher;
    }

    static boolean isBoolean(CollectionPreview preview, String name) {
        return name.startsWith("has_") || preview.declarations().types().get(name) == Type.BOOLEAN;
    }

    List<Probe> laws(List<String> names) {
        int relations = 0;
        for (String name : names) {
            // The matrix must show the filters for which no law is found, too.
            preview.scorecard().mark(Topic.of(name, Topic.LAWS), Coverage.Mark.NOT_CHECKED);
            if (isBoolean(preview, name)) {
                addBoolean(name);
            } else if (name.equals("q")) {
                add(name, new Probe("opt-params", Param.list(name, Literal.NONSENSE), RowPredicate.NO_ROW, List.of()));
            } else if (relations < MOST_RELATIONS && addRelation(name)) {
                relations++;
            }
        }
        return laws;
    }

    private void addBoolean(String name) {
        List<Param> yes = Param.list(name, true);
        List<Param> no = Param.list(name, false);
        addLaw("or", name, Param.join(no, yes), question -> union(question, yes, no))
                .against(RowPredicate.NO_ROW)
                .orRefused()
                .catching("Of several booleans, all but the last are dropped");
        addLaw("boolean", name, Param.list(name, 1), question -> question.answer(yes))
                .orRefused()
                .catching(NautobotLaws.BOOLEAN_DROPPED);
        // Under another name, false may only switch the filter off.
        if (name.startsWith("has_")) {
            addLaw("opt-empty", name, no, question -> question.answer(yes).map(RowPredicate::not));
        }
    }

    private static Optional<RowPredicate> union(RowFetcher fetcher, List<Param> first, List<Param> second) {
        return fetcher.answer(first).flatMap(one -> fetcher.answer(second).map(one::or));
    }

    /** Returns whether the kit found values to try. */
    private boolean addRelation(String name) {
        List<String> values = tellingValues(name);
        if (values.isEmpty()) {
            return false;
        }
        boolean toMany = name.equals(plural(name));
        List<Param> first = Param.list(name, values.get(0));
        // The same request twice, for the faults that any list can have, such as a row listed twice.
        addLaw(toMany ? "many" : "fk", name, first, question -> question.answer(first));
        addLaw(
                toMany ? "many-not" : "negation",
                name,
                Param.list(name + "__n", values.get(0)),
                question -> question.answer(first).map(RowPredicate::not));
        if (values.size() > 1) {
            List<Param> second = Param.list(name, values.get(1));
            addLaw(toMany ? "many" : "or", name, Param.join(first, second), question -> question.answer(first)
                    .flatMap(one -> question.answer(second)
                            // A name in the singular may stand for either kind of relation.
                            .map(other ->
                                    toMany ? one.and(other) : one.and(other).agree(one.or(other)))));
        }
        return true;
    }

    /** Up to two values for which the filter lists different rows. */
    private List<String> tellingValues(String name) {
        Map<List<String>, String> byAnswer = new LinkedHashMap<>();
        for (List<String> keys : keysToTry(name)) {
            for (String key : keys) {
                Answer answer = fetcher.glance(Param.list(name, key));
                if (!answer.listed()) {
                    break;
                }
                if (!answer.rows().isEmpty()) {
                    byAnswer.putIfAbsent(answer.keys(preview.key()), key);
                }
                if (byAnswer.size() == 2) {
                    return List.copyOf(byAnswer.values());
                }
            }
        }
        return List.copyOf(byAnswer.values());
    }

    /** One list of values for each key that the filter might take, from related rows that share its last word. */
    private List<List<String>> keysToTry(String name) {
        String relation = name.replaceFirst("_id$", "");
        String lastWord = relation.substring(relation.lastIndexOf('_') + 1);
        List<List<String>> keys = new ArrayList<>();
        for (Field field : members.fields(field -> field.path().size() == 2
                && !field.is(Trait.CUSTOM)
                && field.path().get(0).endsWith(lastWord)
                && field.lastName().matches("id|slug|name"))) {
            keys.add(spread(members.values(field).stream().map(Values::text).toList()));
        }
        List<JsonNode> related = keys.isEmpty() ? relatedRows(relation) : List.of();
        for (String key : List.of("id", "slug", "name")) {
            keys.add(spread(related.stream()
                    .filter(row -> row.hasNonNull(key))
                    .map(row -> row.path(key).asText())
                    .filter(value -> !value.contains(Secrets.MARK))
                    .toList()));
        }
        return keys;
    }

    private static List<String> spread(List<String> values) {
        int count = Math.min(MOST_VALUES_TRIED, values.size());
        return IntStream.range(0, count)
                .mapToObj(i -> values.get(i * values.size() / count))
                .toList();
    }

    private List<JsonNode> relatedRows(String relation) {
        String collection = plural(relation).replace('_', '-');
        if (!collection.matches("[a-z0-9-]+")) {
            return List.of();
        }
        List<String> described = preview.declarations().collections();
        Optional<String> path = described.isEmpty()
                ? Optional.of(preview.sibling(collection))
                : described.stream()
                        .filter(other -> Urls.withoutFinalSlash(other).endsWith("/" + collection))
                        .min(Comparator.comparing(other -> !other.equals(preview.sibling(collection))));
        return path.map(found ->
                        Json.items(preview.otherList(found, MOST_RELATED_ROWS).path("results")))
                .orElse(List.of());
    }

    private static String plural(String name) {
        if (name.matches(".*(ss|us|is|x)")) {
            return name + "es";
        }
        return name.endsWith("s") ? name : name.replaceFirst("(?<=[^aeiou])y$", "ie") + "s";
    }

    private Probe addLaw(
            String rule, String name, List<Param> params, Function<RowFetcher, Optional<RowPredicate>> law) {
        return add(name, Probe.law(rule, params, law));
    }

    private Probe add(String name, Probe probe) {
        laws.add(probe.about(Topic.of(name, Topic.LAWS)).firm());
        return probe;
    }
}
