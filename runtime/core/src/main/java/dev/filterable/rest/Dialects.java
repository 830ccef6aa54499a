package dev.filterable.rest;

import dev.filterable.Dialect;
import dev.filterable.internal.awx.AwxRules;
import dev.filterable.internal.bluecat.BlueCatRules;
import dev.filterable.internal.concrete.ConcreteRules;
import dev.filterable.internal.dialect.DialectRules;
import dev.filterable.internal.manageiq.ManageIqRules;
import dev.filterable.internal.nautobot.NautobotRules;

/** Finds each dialect's implementation. */
final class Dialects {
    private static final DialectRules AWX = new AwxRules();
    private static final DialectRules NAUTOBOT = new NautobotRules();
    private static final DialectRules MANAGEIQ = new ManageIqRules();
    private static final DialectRules CONCRETE = new ConcreteRules();
    private static final DialectRules BLUECAT = new BlueCatRules();

    private Dialects() {}

    static DialectRules rulesOf(Dialect dialect) {
        return switch (dialect) {
            case AWX -> AWX;
            case NAUTOBOT -> NAUTOBOT;
            case MANAGEIQ -> MANAGEIQ;
            case CONCRETE -> CONCRETE;
            case BLUECAT -> BLUECAT;
        };
    }
}
