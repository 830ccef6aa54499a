package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.model.Blank;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.Row;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.rules.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The RSQL rules that a careless SQL join breaks. */
final class RsqlRelations {
    private static final int MOST_RELATIONS = 6;

    private final ProbeContext context;
    private final Sample sample;
    private final String key;
    private final List<Probe> probes = new ArrayList<>();

    private RsqlRelations(ProbeContext context, String key) {
        this.context = context;
        this.sample = context.sample();
        this.key = key;
    }

    static List<Probe> probes(ProbeContext context, String key) {
        RsqlRelations relations = new RsqlRelations(context, key);
        for (Field field : relations.oneFieldOfEach()) {
            relations.addAlternative(field);
            relations.addNullTests(field);
            if (field.is(Trait.MANY)) {
                relations.addTwoMatches(field);
            }
        }
        context.pairs().forEach(relations::addSameRow);
        return relations.probes;
    }

    /** Whether the field lies beyond a relation or in a collection, and not in the row or in an embedded object. */
    static boolean isCrossedBy(Field field) {
        return field.is(Trait.MANY) || field.depth() > (field.is(Trait.CUSTOM) ? 1 : 0);
    }

    /** The rows that have no related row for the field to be in. */
    static RowPredicate isMissing(Field field) {
        return RowPredicate.isNull(relationOf(field));
    }

    private static Field relationOf(Field field) {
        if (field.depth() == 0 || field.path().size() == 1) {
            return field;
        }
        return new Field(
                field.path().subList(0, field.path().size() - 1),
                field.name().subList(0, field.depth()),
                Type.JSON,
                field.traits());
    }

    /** Moves a filter with alternatives to the rule about inner joins, if it crosses a relation. */
    static Probe keepingRows(Probe alternatives) {
        List<Field> related = alternatives.fields().stream()
                .filter(RsqlRelations::isCrossedBy)
                .toList();
        if (related.isEmpty()) {
            return alternatives;
        }
        RowPredicate innerJoin =
                related.stream().map(field -> isMissing(field).not()).reduce(alternatives.test(), RowPredicate::and);
        String relation = alternatives.crossesToMany() ? "a to-many relation" : "a to-one relation";
        return alternatives
                .under("or-keeps-rows")
                .against(innerJoin)
                .catching("An OR through " + relation + " loses rows that another alternative matches");
    }

    /** A database reads a related row's id without a join, so another field is better. */
    private List<Field> oneFieldOfEach() {
        Set<List<String>> relations = new HashSet<>();
        return sample
                .fields(field -> isCrossedBy(field)
                        && !field.is(Trait.CUSTOM)
                        && equality(field).isPresent())
                .stream()
                .sorted(Comparator.comparingInt(Field::depth)
                        .thenComparing(field -> field.lastName().equals("id")))
                .filter(field -> relations.add(relationOf(field).path()))
                .limit(MOST_RELATIONS)
                .toList();
    }

    private Optional<Probe> equality(Field field) {
        return sample.values(field).stream()
                .flatMap(value -> equality(field, value).stream())
                .findFirst();
    }

    private Optional<Probe> equality(Field field, Object value) {
        boolean usable = !(value instanceof Blank)
                && !field.is(Trait.COARSE)
                && (field.type() != Type.TEXT || !value.toString().matches("(?s).*[%_\\\\].*"));
        return usable ? context.grammar().probe(Term.equal(field, value)) : Optional.empty();
    }

    /** A comparison on an own field that matches the row, and as few others as possible. */
    private Optional<Probe> finding(Row row) {
        return sample.fields(Field::isOwn).stream()
                .sorted(Comparator.comparing(field -> !field.member().equals(key)))
                .flatMap(field -> equality(field, row.cells(field).get(0)).stream())
                .findFirst();
    }

    private void addAlternative(Field field) {
        RowPredicate missing = isMissing(field);
        // A server may leave a null relation out of the row, which then only may be missing.
        sample.rows().stream()
                .filter(row -> missing.on(row) != Truth.NO)
                .max(Comparator.comparing(missing::on))
                .flatMap(this::finding)
                .flatMap(own -> context.grammar()
                        .combine(List.of(), List.of(equality(field).orElseThrow(), own)))
                .ifPresent(probes::add);
    }

    private void addNullTests(Field field) {
        if (field.depth() == 0) {
            return;
        }
        Field relation = relationOf(field);
        String name = relation.name(".");
        RowPredicate missing = isMissing(field);
        RowPredicate present = RowPredicate.where(relation, row -> true);
        probes.add(Probe.of("relation-null", relation, RsqlSyntax.FILTER, name + "=isnull=true", missing)
                .about(Topic.of(name, "null")));
        probes.add(Probe.of("relation-null", relation, RsqlSyntax.FILTER, name + "=notnull=true", present)
                .about(Topic.of(name, "not null")));
    }

    /** One row with two related rows that both match, so that a join would give it twice. */
    private void addTwoMatches(Field field) {
        for (Row row : sample.rows()) {
            List<Literal> values = row.cells(field).stream()
                    .filter(cell -> !(cell instanceof Blank))
                    .limit(2)
                    .map(Literal::real)
                    .toList();
            if (values.size() == 2) {
                context.grammar()
                        .probe(new Term(field, Op.IN, values, false))
                        .flatMap(both ->
                                finding(row).flatMap(own -> context.grammar().combine(List.of(own, both), List.of())))
                        .ifPresent(probe -> probes.add(probe.under("distinct").inPagesOfOne()));
                return;
            }
        }
    }

    private void addSameRow(ProbeContext.Pair pair) {
        context.grammar()
                .combine(List.of(pair.first(), pair.second()), List.of())
                .ifPresent(both -> probes.add(
                        both.under("same-row").expecting(pair.onOneRow()).against(pair.onAnyRows())));
    }
}
