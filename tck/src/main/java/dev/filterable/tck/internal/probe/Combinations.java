package dev.filterable.tck.internal.probe;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Truth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins probes that passed alone, choosing them so that each one changes the answer. */
public final class Combinations {
    private static final int ATTEMPTS = 25;
    private static final int EACH_SHAPE = 4;

    /** How many required probes, and how many alternatives. */
    private static final int[][] SHAPES = {{2, 0}, {0, 2}, {1, 2}, {2, 1}, {3, 0}, {1, 1}, {0, 3}, {2, 2}};

    private final ProbeContext context;
    private final List<Probe> parts;

    private Combinations(ProbeContext context, List<Probe> parts) {
        this.context = context;
        this.parts = parts;
    }

    public static List<Probe> of(ProbeContext context, List<Probe> passed) {
        Sample sample = context.sample();
        long few = Math.max(1, sample.rows().size() / 10);
        List<Probe> parts = passed.stream()
                .filter(probe -> !probe.advice())
                .filter(probe ->
                        sample.count(probe.test(), Truth.YES) >= few && sample.count(probe.test(), Truth.NO) >= few)
                .toList();
        return parts.size() < 2 ? List.of() : new Combinations(context, parts).all();
    }

    private List<Probe> all() {
        List<Probe> probes = new ArrayList<>(pastAbsentRelations());
        for (int round = 0; round < EACH_SHAPE; round++) {
            // Every other round stays on one field: parsers that gather terms by name lose one of them there.
            boolean oneField = round % 2 == 1;
            for (int[] shape : SHAPES) {
                IntStream.range(0, ATTEMPTS)
                        .mapToObj(attempt -> attempt(shape[0], shape[1], oneField))
                        .flatMap(Optional::stream)
                        .findFirst()
                        .ifPresent(probes::add);
            }
        }
        return probes;
    }

    /** For each to-one relation, an alternative that alone finds rows without it, which an inner join would lose. */
    private List<Probe> pastAbsentRelations() {
        Map<String, Probe> byRelation = new LinkedHashMap<>();
        for (Probe part : parts) {
            Field field = part.fields().get(0);
            // A database reads the related row's id without a join.
            boolean joins = field.depth() > 0 && !field.lastName().equals("id");
            if (joins && !field.is(Field.Trait.MANY) && !field.is(Field.Trait.CUSTOM)) {
                byRelation.putIfAbsent(field.path().get(0), part);
            }
        }
        List<Probe> probes = new ArrayList<>();
        byRelation.forEach((relation, path) -> {
            RowPredicate absent = row -> Truth.of(!row.json().hasNonNull(relation));
            parts.stream()
                    .filter(own -> own.fields().get(0).isOwn())
                    .filter(own -> context.sample().count(absent.and(own.test()), Truth.YES) > 0)
                    .findFirst()
                    .flatMap(own -> join(List.of(), List.of(path, own)))
                    .ifPresent(probes::add);
        });
        return probes;
    }

    private Optional<Probe> attempt(int required, int alternatives, boolean oneField) {
        List<Field> field = context.pick(parts).fields();
        List<Probe> pool = oneField
                ? parts.stream().filter(part -> part.fields().equals(field)).toList()
                : parts;
        List<Probe> chosen = IntStream.range(0, required + alternatives)
                .mapToObj(i -> context.pick(pool))
                .toList();
        if (shareRelatedRows(chosen)) {
            return Optional.empty();
        }
        return join(chosen.subList(0, required), chosen.subList(required, chosen.size()))
                .filter(this::isTelling);
    }

    /** Dialects differ on two terms through one to-many relation, and test that by themselves. */
    private static boolean shareRelatedRows(List<Probe> chosen) {
        List<String> relations = chosen.stream()
                .map(probe -> probe.fields().get(0))
                .filter(field -> field.is(Field.Trait.MANY))
                .map(field -> field.path().get(0))
                .toList();
        return new HashSet<>(relations).size() < relations.size();
    }

    private boolean isTelling(Probe probe) {
        Sample sample = context.sample();
        return sample.separates(probe.test(), RowPredicate.NO_ROW)
                && sample.separates(probe.test(), probe.rival())
                && probe.smaller().stream().allMatch(fewer -> sample.separates(probe.test(), fewer.test()));
    }

    private Optional<Probe> join(List<Probe> required, List<Probe> alternatives) {
        if (required.size() + alternatives.size() == 1) {
            return Stream.concat(required.stream(), alternatives.stream()).findFirst();
        }
        return context.grammar()
                .combine(required, alternatives)
                .map(probe -> probe.shrinkingTo(() -> Stream.concat(
                                required.stream().map(part -> join(without(required, part), alternatives)),
                                alternatives.stream().map(part -> join(required, without(alternatives, part))))
                        .flatMap(Optional::stream)
                        .toList()));
    }

    private static List<Probe> without(List<Probe> probes, Probe one) {
        List<Probe> rest = new ArrayList<>(probes);
        rest.remove(one);
        return rest;
    }

    public static RowPredicate allOf(List<Probe> probes) {
        return probes.stream().map(Probe::test).reduce(RowPredicate.EVERY_ROW, RowPredicate::and);
    }

    public static RowPredicate anyOf(List<Probe> probes) {
        return probes.stream().map(Probe::test).reduce(RowPredicate.NO_ROW, RowPredicate::or);
    }

    public static List<Field> fieldsOf(List<Probe> required, List<Probe> alternatives) {
        return Stream.concat(required.stream(), alternatives.stream())
                .flatMap(probe -> probe.fields().stream())
                .toList();
    }

    /** The parameters in turn, since an alternative's position must not matter. */
    public static List<Param> interleaved(List<Probe> required, List<Probe> alternatives, UnaryOperator<Param> or) {
        List<Param> params = new ArrayList<>();
        for (int i = 0; i < Math.max(required.size(), alternatives.size()); i++) {
            if (i < required.size()) {
                params.addAll(required.get(i).params());
            }
            if (i < alternatives.size()) {
                params.add(or.apply(alternatives.get(i).param()));
            }
        }
        return params;
    }

    /** For dialects that have only "and", and in which a repeated name means something else. */
    public static Optional<Probe> ofDistinctNames(List<Probe> required, List<Probe> alternatives) {
        long names =
                required.stream().map(probe -> probe.param().name()).distinct().count();
        if (!alternatives.isEmpty() || names < required.size()) {
            return Optional.empty();
        }
        List<Param> params = interleaved(required, alternatives, param -> param);
        return Optional.of(new Probe("and", params, allOf(required), fieldsOf(required, alternatives)));
    }
}
