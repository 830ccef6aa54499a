package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.probe.Order;
import java.util.List;
import java.util.stream.Collectors;

/** Finds a dialect's grammar. */
public final class Grammars {
    private Grammars() {}

    public static Grammar of(String dialect) {
        return switch (dialect) {
            case "awx" -> new AwxGrammar();
            case "nautobot" -> new NautobotGrammar();
            case "manageiq" -> new ManageIqGrammar();
            case "concrete" -> new ConcreteGrammar();
            case "bluecat" -> new BlueCatGrammar();
            default -> throw new IllegalArgumentException(dialect);
        };
    }

    /** Sort keys as three of the dialects write them: {@code status,-price}. */
    static String withMinusSigns(List<Order.Key> keys) {
        return keys.stream()
                .map(key -> (key.descending() ? "-" : "") + key.field().name("__"))
                .collect(Collectors.joining(","));
    }
}
