package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.model.Cidr;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.ProbeContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the dialects with address lookups share. */
final class Addresses {
    private Addresses() {}

    static List<Field> fields(ProbeContext context) {
        return Stream.of(Type.NETWORK, Type.ADDRESS)
                .flatMap(type -> context.sample().own(type).stream())
                .toList();
    }

    /** Of each family, the block with the most others inside and around it, and one more. */
    static List<Cidr> telling(ProbeContext context, Field field) {
        List<Cidr> values =
                context.sample().values(field).stream().map(Cidr.class::cast).toList();
        List<Cidr> chosen = new ArrayList<>();
        for (int bits : List.of(32, 128)) {
            List<Cidr> family =
                    values.stream().filter(value -> value.bits() == bits).toList();
            if (!family.isEmpty()) {
                chosen.add(Collections.max(family, Comparator.comparingLong(value -> nesting(value, family))));
                chosen.add(context.pick(family));
            }
        }
        return chosen.stream().distinct().toList();
    }

    private static long nesting(Cidr block, List<Cidr> others) {
        return others.stream().filter(block::covers).count()
                * others.stream().filter(other -> other.covers(block)).count();
    }

    static RowPredicate where(Field field, Predicate<Cidr> test) {
        return RowPredicate.where(field, value -> test.test((Cidr) value));
    }
}
