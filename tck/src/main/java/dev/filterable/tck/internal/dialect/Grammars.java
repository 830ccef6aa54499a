package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.probe.Order;
import java.util.List;
import java.util.stream.Collectors;

/** Spellings that several grammars share. */
final class Grammars {
    private Grammars() {}

    /** Sort keys as three of the dialects write them: {@code status,-price}. */
    static String withMinusSigns(List<Order.Key> keys) {
        return keys.stream()
                .map(key -> (key.descending() ? "-" : "") + key.field().name("__"))
                .collect(Collectors.joining(","));
    }
}
