package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.explore.CollectionPreview;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Blank;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.RowFetcher;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.probe.TermEvaluator;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.rules.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Probes for the mistakes that AWX's grammar invites, in which one part of a request changes what another means. */
final class AwxLaws {
    private final ProbeContext context;
    private final Sample sample;
    private final List<Field> relations;
    private final List<Probe> probes = new ArrayList<>();

    private AwxLaws(ProbeContext context) {
        this.context = context;
        sample = context.sample();
        relations = sample.fields(field -> field.is(Trait.RELATION) && field.depth() == 0);
    }

    /** {@code unseen} are the relations whose rows the list does not show. */
    static List<Probe> of(ProbeContext context, CollectionPreview preview, List<String> unseen) {
        AwxLaws laws = new AwxLaws(context);
        laws.relations.forEach(laws::addNullRelation);
        laws.addNullWords(preview);
        context.pairs().forEach(laws::addNegationOrder);
        laws.addSearchPairs();
        laws.relations.stream()
                .filter(field -> field.is(Trait.MANY))
                .forEach(field -> laws.addOrderThrough(field.name(""), preview.key()));
        unseen.forEach(relation -> laws.addUnseen(relation, preview.key()));
        laws.addUncountedPage(preview);
        return laws.probes;
    }

    private void addNullRelation(Field relation) {
        List<Object> ids = sample.values(relation);
        if (ids.isEmpty() || relation.is(Trait.MANY) || !sample.has(relation, Blank.NULL)) {
            return;
        }
        String name = relation.name("");
        Term one = Term.equal(relation, ids.get(0));
        RowPredicate isNull = RowPredicate.isNull(relation);
        probes.add(Probe.of(
                        "null",
                        relation,
                        name + "__in",
                        one.text() + ",null",
                        TermEvaluator.of(one).or(isNull))
                .against(TermEvaluator.of(one))
                .catching("A null item of a list is dropped"));
        for (Field text : textsOf(relation).stream().limit(1).toList()) {
            List<Param> either =
                    Param.list("or__not__" + name, "null", "or__not__" + text.name("__"), Literal.NONSENSE);
            probes.add(new Probe("or", either, RowPredicate.EVERY_ROW, List.of(relation))
                    .against(isNull.not())
                    .firm()
                    .catching("A or B lacks the rows of B that have no related row"));
        }
    }

    private List<Field> textsOf(Field relation) {
        return sample.fields(field -> field.depth() == 1
                && field.type() == Type.TEXT
                && field.path().get(0).equals(relation.path().get(0)));
    }

    /** A member that is null in every row has no values to filter by, but the null word must still find it. */
    private void addNullWords(CollectionPreview preview) {
        preview.members().stream()
                .filter(member ->
                        preview.rows().stream().allMatch(row -> row.path(member).isNull()))
                .forEach(member -> probes.add(Probe.law(
                                "null",
                                Param.list(member + "__exact", "null"),
                                fetcher -> fetcher.answer(Param.list(member + "__isnull", true)))
                        .against(RowPredicate.NO_ROW)
                        .about(Topic.of(member, Op.NULL.label()))));
    }

    /** The place of a negation decides whether it is bound, so neither a link nor a chain__ term may disturb it. */
    private void addNegationOrder(ProbeContext.Pair pair) {
        Param first = pair.first().param();
        Param notSecond = Param.of(
                "not__" + pair.second().param().name(), pair.second().param().value());
        RowPredicate unbound = pair.first().test().and(pair.second().test().not());
        RowPredicate bound = unbound.onOneItemOf(pair.member());
        Param chained = Param.of("chain__" + first.name(), first.value());
        probes.add(new Probe("not-bound", List.of(first, notSecond, chained), bound, pair.fields())
                .against(unbound)
                .catching("A chain__ term changes what another term means"));
        // Any related row at all, so that the answer fills several pages.
        Param anyRow = Param.of(pair.member() + "__id__gte", 0);
        List<String> id = List.of(pair.member(), "id");
        RowPredicate hasRows = RowPredicate.where(new Field(id, id, Type.INTEGER, Set.of(Trait.MANY)), value -> true);
        RowPredicate wide = hasRows.and(pair.second().test().not());
        probes.add(new Probe("not-bound", List.of(notSecond, anyRow), wide, pair.fields())
                .against(wide.onOneItemOf(pair.member()))
                .alsoByLinks());
    }

    /** Related searches are alternatives, also when they look for the same word. */
    private void addSearchPairs() {
        for (Field first : relations) {
            List<String> words = context.words(
                    field -> textsOf(first).contains(field) && field.lastName().endsWith("name"));
            if (words.isEmpty()) {
                continue;
            }
            String word = context.pick(words);
            relations.stream().filter(second -> !second.equals(first)).limit(2).forEach(second -> {
                List<Param> one = Param.list(first.name("") + "__search", word);
                List<Param> other = Param.list(second.name("") + "__search", word);
                probes.add(Probe.law("related-search", Param.join(one, other), fetcher -> fetcher.answer(other)
                                .flatMap(found -> fetcher.answer(one).map(found::or)))
                        .showing(List.of(first, second))
                        .firm()
                        .catching("Of two related searches for one word, one is lost"));
            });
        }
    }

    /** The key comes first, so that a row's repeats stand side by side. */
    private void addOrderThrough(String relation, String key) {
        probes.add(new Probe(
                        "order-path",
                        Param.list("order_by", key + "," + relation + "__id"),
                        RowPredicate.EVERY_ROW,
                        List.of())
                .against(RowPredicate.NO_ROW)
                .about(Topic.of(relation, Topic.SORT))
                .orRefused()
                .catching("An order through a to-many relation repeats rows"));
    }

    /** Whatever the related rows are, a row has some or none, and every one of them has an id. */
    private void addUnseen(String relation, String key) {
        Function<RowFetcher, Optional<RowPredicate>> none =
                fetcher -> fetcher.answer(Param.list(relation + "__isnull", true));
        Topic topic = Topic.of(relation, Topic.LAWS);
        probes.add(Probe.law(
                        "many",
                        Param.list(relation + "__id__gte", 0),
                        none.andThen(rows -> rows.map(RowPredicate::not)))
                .about(topic)
                .firm());
        probes.add(Probe.law("not-many", Param.list("not__" + relation + "__id__gte", 0), none)
                .about(topic)
                .firm());
        addOrderThrough(relation, key);
    }

    private void addUncountedPage(CollectionPreview preview) {
        if (sample.rows().size() < 2) {
            return;
        }
        List<Param> second = Param.list("page_size", 1, "page", 2);
        probes.add(Probe.law("page", Param.join(Param.list("count_disabled", 1), second), fetcher -> {
                    Answer counted = fetcher.glance(second);
                    List<String> keys = counted.keys(preview.key());
                    RowPredicate onThatPage = row -> Truth.of(keys.contains(row.key()));
                    return counted.listed() ? Optional.of(onThatPage) : Optional.empty();
                })
                .notNarrowable()
                .catching("count_disabled changes the pages"));
    }
}
