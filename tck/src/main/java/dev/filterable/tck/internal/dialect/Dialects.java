package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.fixture.FixtureExtras;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.protocol.AwxProtocol;
import dev.filterable.tck.internal.protocol.BlueCatProtocol;
import dev.filterable.tck.internal.protocol.ConcreteProtocol;
import dev.filterable.tck.internal.protocol.ManageIqProtocol;
import dev.filterable.tck.internal.protocol.NautobotProtocol;
import dev.filterable.tck.internal.protocol.RsqlProtocol;
import dev.filterable.tck.internal.rules.Rule;
import dev.filterable.tck.internal.rules.Rules;
import dev.filterable.tck.result.CannotRunException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The registry of dialects. */
public final class Dialects {
    private static final List<Dialect> ALL = List.of(
            new Dialect("awx", new AwxProtocol(), new AwxGrammar(), AwxExplorer::new, FixtureExtras.AWX),
            new Dialect(
                    "nautobot",
                    new NautobotProtocol(),
                    new NautobotGrammar(),
                    NautobotExplorer::new,
                    FixtureExtras.NAUTOBOT),
            new Dialect(
                    "manageiq",
                    new ManageIqProtocol(),
                    new ManageIqGrammar(),
                    ManageIqExplorer::new,
                    FixtureExtras.MANAGEIQ),
            new Dialect(
                    "concrete",
                    new ConcreteProtocol(),
                    new ConcreteGrammar(),
                    ConcreteExplorer::new,
                    FixtureExtras.CONCRETE),
            new Dialect(
                    "bluecat",
                    new BlueCatProtocol(),
                    new BlueCatGrammar(),
                    BlueCatExplorer::new,
                    FixtureExtras.BLUECAT),
            new Dialect("rsql", new RsqlProtocol(), new RsqlGrammar(), RsqlExplorer::new, null));

    private static final Map<String, List<Rule>> RULES = new ConcurrentHashMap<>();

    private Dialects() {}

    public static List<String> names() {
        return ALL.stream().map(Dialect::name).toList();
    }

    /** The dialect of that name, in any letter case. */
    public static Dialect named(String name) {
        return ALL.stream()
                .filter(dialect -> dialect.name().equals(Texts.lower(name)))
                .findFirst()
                .orElseThrow(() -> new CannotRunException("There is no dialect '" + Texts.excerpt(name, 40)
                        + "'. Choose one of " + String.join(", ", names()) + "."));
    }

    /** The rule with an id such as {@code awx.not}. */
    public static Optional<Rule> rule(String id) {
        return names().stream()
                .filter(name -> id.startsWith(name + "."))
                .flatMap(name -> RULES.computeIfAbsent(name, Rules::of).stream())
                .filter(rule -> rule.id().equals(id))
                .findFirst();
    }
}
