package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.explore.Snapshot;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.protocol.Client;
import dev.filterable.tck.internal.protocol.Endpoint;
import dev.filterable.tck.internal.protocol.Protocol;
import dev.filterable.tck.internal.protocol.Violation;
import dev.filterable.tck.internal.rules.Fault;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts one probe to the server, and reads the data again before blaming it. */
final class ProbeAttempt {
    private static final int STRIKES = 3;
    private static final int STRIKES_ON_CHANGING_DATA = 4;

    /** Once a run has read this much, its rows are wide or many, and reading them is most of its time. */
    private static final long CHARACTERS_IN_FULL_PAGES = 20_000_000;

    private static final int SHORT_PAGE = 25;
    private static final int MOST_PAGES_OF_ONE = 6;

    /** What came of a probe. The answer is null if the probe's own side questions went unanswered. */
    record Result(
            Probe probe,
            @Nullable Answer answer,
            @Nullable Violation violation,
            boolean couldHaveFailed,
            boolean ignored) {}

    private final TargetCollection target;
    private final Probe probe;
    private final TargetCollection.Scope scope;
    private final KnownRows knownRows;
    private final Client client;
    private final Protocol protocol;

    ProbeAttempt(TargetCollection target, Probe probe) {
        this.target = target;
        this.probe = probe;
        scope = target.scope(probe.params(), probe.narrowable());
        knownRows = scope.knownRows();
        client = target.endpoint().client();
        protocol = client.protocol();
    }

    Result run() {
        Snapshot earliest = knownRows.snapshot();
        Result result = once(false, true);
        if (result.violation() == null && !knownRows.snapshot().sameDataAs(earliest) && !target.isFirstRevision()) {
            // The answer looked wrong on rows that had changed meanwhile. On fresh rows the probe can tell.
            result = client.confirming(() -> once(false, true));
        }
        for (int strikes = 1; isOpenToDoubt(result) && strikes < strikesNeeded(); strikes++) {
            Result earlier = result;
            result = client.confirming(() -> once(false, knownRows.isChanging()));
            if (knownRows.isChanging() && isOpenToDoubt(result) && !blameSameRows(earlier, result)) {
                return new Result(probe, result.answer(), null, false, false);
            }
        }
        return result;
    }

    /** For a simpler form of a probe that has already failed. */
    Result runQuickly() {
        return knownRows.isChanging() ? run() : once(false, false);
    }

    /** Asks with no parameter of the kit's own, to show the shortest request that fails. */
    Result runPlainly() {
        return once(true, true);
    }

    private int strikesNeeded() {
        return knownRows.isChanging() ? STRIKES_ON_CHANGING_DATA : STRIKES;
    }

    private static boolean isOpenToDoubt(Result result) {
        return result.violation() != null && result.violation().fault().weight() != Fault.Weight.CRASH;
    }

    private static boolean blameSameRows(Result first, Result second) {
        Set<String> firstRows = blamedRows(first);
        Set<String> secondRows = blamedRows(second);
        return (firstRows.isEmpty() && secondRows.isEmpty()) || !Collections.disjoint(firstRows, secondRows);
    }

    private static Set<String> blamedRows(Result result) {
        Fault fault = Objects.requireNonNull(result.violation()).fault();
        return Stream.concat(fault.missing().stream(), fault.surplus().stream()).collect(Collectors.toSet());
    }

    private Result once(boolean plainly, boolean readAgainOnFault) {
        Snapshot before = knownRows.snapshot();
        Optional<RowPredicate> test = probe.test(target.fetcher(probe.rule(), probe.topic()));
        if (test.isEmpty()) {
            return new Result(probe, null, null, false, false);
        }
        Comparison comparison = compare(test.get(), before, before);
        Answer answer = plainly ? askPlainly() : askBriefly(comparison).orElseGet(() -> ask(before));
        if (answer.listed() && !answer.exhaustive() && comparison.totalIsOff(answer)) {
            Answer start = answer;
            int mostRows = before.complete()
                    ? TargetCollection.MOST_ROWS
                    : before.rows().size();
            answer = client.confirming(() -> target.endpoint().readOn(start, mostRows));
        }
        if (!answer.listed()) {
            Violation violation = answer.refused()
                    ? null
                    : new Violation(probe.rule(), answer.notAList().adviceIf(probe.advice()));
            return new Result(probe, answer, violation, true, false);
        }
        Optional<Violation> violation = comparison.violation(answer, protocol);
        if (violation.isPresent() && readAgainOnFault) {
            comparison = compare(test.get(), before, client.confirming(knownRows::readAgain));
            violation = comparison.violation(answer, protocol);
        }
        return new Result(
                probe,
                answer,
                violation.orElse(null),
                comparison.couldHaveFailed(answer),
                comparison.listsEverything(answer));
    }

    private Comparison compare(RowPredicate test, Snapshot before, Snapshot after) {
        return new Comparison(test, new DataDrift(probe, knownRows, before, after, target.isFirstRevision()));
    }

    /** Where the kit knows the exact total, that and a short page will do, unless either is wrong. */
    private Optional<Answer> askBriefly(Comparison comparison) {
        if (target.isFirstRevision()
                || client.charactersReceived() < CHARACTERS_IN_FULL_PAGES
                || probe.order() != null
                || !comparison.expectsExactlyMoreThan(2 * SHORT_PAGE)) {
            return Optional.empty();
        }
        return Optional.of(target.endpoint().read(scope.params(), SHORT_PAGE, 1))
                .filter(answer -> !answer.listed()
                        || (!comparison.totalIsOff(answer)
                                && comparison.violation(answer, protocol).isEmpty()));
    }

    private Answer ask(Snapshot snapshot) {
        if (probe.isReadInPagesOfOne()) {
            return target.endpoint().read(scope.params(), 1, MOST_PAGES_OF_ONE);
        }
        if (probe.order() == null) {
            return target.endpoint().read(scope.params(), TargetCollection.PAGE_SIZE, 1);
        }
        // Three pages, to catch a server that sorts each page by itself or breaks ties at random.
        int size = Math.min(TargetCollection.PAGE_SIZE, snapshot.rows().size() / 3 + 1);
        int shown = Math.max(1, snapshot.answer().pages().get(0).rows().size());
        return target.endpoint().read(scope.params(), size, 3 * Math.min(size, shown));
    }

    private Answer askPlainly() {
        Endpoint plain = target.endpoint().bare().with(protocol.listing());
        Answer first = plain.page(scope.params());
        return plain.readOn(first, 8 * Math.max(1, first.rows().size()));
    }
}
