package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.probe.Order;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Sorts by each field both ways, and by pairs of fields. */
final class OrderProbes {
    private static final int MOST_FURTHER_FIELDS = 3;

    private OrderProbes() {}

    static List<Probe> of(ProbeContext context, String key) {
        Sample sample = context.sample();
        List<Field> sortable = sample.fields(field -> isSortable(field, sample));
        List<Field> own = sortable.stream().filter(Field::isOwn).toList();
        List<List<Order.Key>> orders = new ArrayList<>();
        List<Field> tying = own.stream()
                .filter(field -> field.type() != Type.ENUM
                        && sample.values(field).size() * 2 <= sample.rows().size())
                .toList();
        for (int i = 0; i < 4 && !tying.isEmpty() && own.size() > 1; i++) {
            Field first = context.pick(tying);
            Field second = context.pick(
                    own.stream().filter(field -> !field.equals(first)).toList());
            orders.add(List.of(new Order.Key(first, i % 2 == 0), new Order.Key(second, i % 2 == 1 || i == 2)));
        }
        Stream.concat(
                        own.stream(),
                        sortable.stream().filter(field -> field.depth() == 1).limit(MOST_FURTHER_FIELDS))
                .forEach(field -> {
                    orders.add(List.of(new Order.Key(field, false)));
                    orders.add(List.of(new Order.Key(field, true)));
                });
        List<Probe> probes = new ArrayList<>();
        orders.forEach(keys -> sorted(context.grammar(), keys).ifPresent(probes::add));
        own.stream()
                .filter(field -> field.type() == Type.INTEGER && field.path().equals(List.of(key)))
                .forEach(id -> probes.addAll(byIdLast(context, id, tying)));
        return probes;
    }

    private static boolean isSortable(Field field, Sample sample) {
        return Stream.of(Trait.MANY, Trait.RELATION, Trait.CUSTOM, Trait.DOUBTFUL)
                        .noneMatch(field::is)
                && field.type() != Type.JSON
                && field.type() != Type.UUID
                && !sample.values(field).isEmpty();
    }

    private static Optional<Probe> sorted(Grammar grammar, List<Order.Key> keys) {
        return grammar.sort(keys)
                .map(probe -> probe.shrinkingTo(() -> keys.stream()
                        .filter(key -> keys.size() > 1)
                        .flatMap(key -> grammar.sort(List.of(key)).stream())
                        .toList()));
    }

    /** A server may have a default order of its own, so ours is only advice. */
    private static List<Probe> byIdLast(ProbeContext context, Field id, List<Field> tying) {
        Grammar grammar = context.grammar();
        Order.Key byId = new Order.Key(id, false);
        List<Probe> probes = new ArrayList<>();
        probes.add(Probe.sorted(grammar.tieRule(), List.of(), new Order(List.of(byId), false, false)));
        for (Field field : tying.stream().limit(1).toList()) {
            Order.Key first = new Order.Key(field, true);
            grammar.sort(List.of(first))
                    .ifPresent(probe -> probes.add(Probe.sorted(
                            grammar.tieRule(), probe.params(), new Order(List.of(first, byId), false, false))));
        }
        probes.forEach(probe -> probe.adviceIf(true));
        return probes;
    }
}
