package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.probe.Grammar;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which filters to test for the members of the rows, and how the server treats each. */
final class FilterDiscovery {
    private static final double UNTIL_CALIBRATED = 0.35;

    private final TargetCollection target;
    private final CheckScheduler scheduler;
    private final Sample members;
    private final List<Field> settled = new ArrayList<>();
    private final List<Field> secrets = new ArrayList<>();
    private final List<Field> outOfBudget = new ArrayList<>();

    FilterDiscovery(TargetCollection target, CheckScheduler scheduler, Sample members) {
        this.target = target;
        this.scheduler = scheduler;
        this.members = members;
    }

    /** The members by the names that the dialect's grammar gives them, the row's own first. */
    static List<Field> named(Sample members, Grammar grammar) {
        return ownFirst(members.fields().stream().flatMap(field -> grammar.names(field).stream()));
    }

    private static List<Field> ownFirst(Stream<Field> fields) {
        return fields.sorted(Comparator.comparingInt(Field::depth)).toList();
    }

    /** {@code lenient} says whether the server ignores a name that it does not know. */
    Sample settle(boolean lenient) {
        Sample guessed = new Sample(candidates(), members.rows());
        Calibration calibration = new Calibration(target, guessed);
        ServerChoices serverChoices = new ServerChoices(target, guessed);
        List<Field> known = guessed.fields(field -> !lenient || !hasBudget() || !calibration.isIgnored(field));
        if (known.stream().noneMatch(Field::isOwn)) {
            // To ignore every field is not leniency.
            known = guessed.fields();
        }
        List<Field> untested = new ArrayList<>();
        for (Field field : guessed.fields()) {
            if (!known.contains(field)) {
                untested.add(field);
            } else if (!hasBudget()) {
                outOfBudget.add(field);
            } else {
                scheduler
                        .attempt("learning about '" + field.member() + "'", () -> calibration
                                .settle(field)
                                .map(usable -> target.isFirstRevision() ? usable : serverChoices.settle(usable)))
                        .ifPresent(usable -> usable.ifPresentOrElse(settled::add, () -> untested.add(field)));
            }
        }
        secrets.addAll(calibration.secrets());
        untested.removeIf(
                field -> settled.stream().anyMatch(other -> other.path().equals(field.path())));
        untested.addAll(unreachedRelations());
        note("Not tested, because the server has no filter for them that the kit could find: ", untested);
        note("Not tested, to stay within the budget: ", outOfBudget);
        return new Sample(settled, guessed.rows());
    }

    /** The key of each relation of which no field is tested. */
    private List<Field> unreachedRelations() {
        Set<String> reached = Stream.concat(settled.stream(), outOfBudget.stream())
                .map(field -> field.path().get(0))
                .collect(Collectors.toSet());
        return members.fields(field -> field.path().size() == 2
                && field.lastName().equals(target.key())
                && !reached.contains(field.path().get(0)));
    }

    private List<Field> candidates() {
        List<Field> named = named(members, target.grammar());
        if (target.isFirstRevision()) {
            return named;
        }
        return ownFirst(scheduler
                .attempt("looking for filters", () -> target.explorer().filters(members, named, target.sideQuestions()))
                .orElse(named)
                .stream());
    }

    private boolean hasBudget() {
        return target.endpoint().client().isWithin(UNTIL_CALIBRATED);
    }

    private void note(String why, List<Field> fields) {
        if (!fields.isEmpty()) {
            target.scorecard().note(why + UnreachedRules.listed(fields) + ".");
        }
    }

    boolean ranOutOfBudget() {
        return !outOfBudget.isEmpty();
    }

    /** The fields that the server forbids filters on. */
    List<Field> secrets() {
        return secrets;
    }

    /** {@code answered} tells the filters that the server turned out to accept. */
    UnreachedRules unreachedRules(Predicate<Field> answered) {
        return new UnreachedRules(
                Stream.concat(members.fields().stream(), settled.stream()).toList(),
                settled.stream().filter(answered).toList(),
                outOfBudget);
    }
}
