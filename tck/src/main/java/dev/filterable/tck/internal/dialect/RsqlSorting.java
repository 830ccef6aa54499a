package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Blank;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Order;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The forms of Spring Data's {@code sort} parameter that plain sort keys do not reach. */
final class RsqlSorting {
    private RsqlSorting() {}

    static List<Probe> probes(ProbeContext context) {
        Sample sample = context.sample();
        List<Field> fields = Stream.of(Type.TEXT, Type.INTEGER, Type.DECIMAL, Type.DATE)
                .flatMap(type -> sample.own(type).stream())
                .toList();
        List<Probe> probes = new ArrayList<>();
        for (Field field : fields.stream().limit(1).toList()) {
            probes.add(sorted("sort", field.name(".") + ",asc", new Order(keys(false, field), false, false)));
            probes.add(sorted("sort", field.name(".") + ",DESC", new Order(keys(true, field), false, false)));
        }
        if (fields.size() > 1) {
            Field first = fields.get(0);
            Field second = fields.get(1);
            probes.add(sorted(
                    "sort-keys",
                    first.name(".") + "," + second.name(".") + ",desc",
                    new Order(keys(true, first, second), false, false)));
        }
        sample.own(Type.TEXT).stream()
                .filter(field -> caseChangesTheOrder(sample.values(field)))
                .forEach(field -> probes.add(sorted(
                        "sort-case", field.name(".") + ",desc,ignorecase", new Order(keys(true, field), false, true))));
        fields.stream()
                .filter(field -> sample.has(field, Blank.NULL))
                .limit(1)
                .forEach(field ->
                        probes.add(sorted("sort-ties", field.name("."), new Order(keys(false, field), true, false))));
        return probes;
    }

    private static boolean caseChangesTheOrder(List<Object> texts) {
        List<String> lowered =
                texts.stream().map(Object::toString).sorted().map(Texts::lower).toList();
        return !lowered.equals(lowered.stream().sorted().toList());
    }

    private static List<Order.Key> keys(boolean descending, Field... fields) {
        return Stream.of(fields).map(field -> new Order.Key(field, descending)).toList();
    }

    private static Probe sorted(String rule, String sort, Order order) {
        return Probe.sorted(rule, Param.list(RsqlGrammar.SORT, sort), order);
    }
}
