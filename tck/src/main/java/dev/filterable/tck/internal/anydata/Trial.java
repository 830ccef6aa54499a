package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.explore.Snapshot;
import dev.filterable.tck.internal.model.RowTest;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.protocol.Blame;
import dev.filterable.tck.internal.protocol.Client;
import dev.filterable.tck.internal.protocol.Endpoint;
import dev.filterable.tck.internal.protocol.Protocol;
import dev.filterable.tck.internal.rules.Fault;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts one probe to the server, and reads the data again before blaming it. */
final class Trial {
    private static final int STRIKES = 3;
    private static final int STRIKES_ON_CHANGING_DATA = 4;

    /** Once a run has read this much, its rows are wide or many, and reading them is most of its time. */
    private static final long CHARACTERS_IN_FULL_PAGES = 20_000_000;

    private static final int SHORT_PAGE = 25;

    /** What came of a probe. The answer is null if the probe's own side questions went unanswered. */
    record Result(
            Probe probe, @Nullable Answer answer, @Nullable Blame blame, boolean couldHaveFailed, boolean ignored) {}

    private final Subject subject;
    private final Probe probe;
    private final Subject.Scope scope;
    private final Universe universe;
    private final Client client;
    private final Protocol protocol;

    Trial(Subject subject, Probe probe) {
        this.subject = subject;
        this.probe = probe;
        scope = subject.scope(probe.params(), probe.narrowable());
        universe = scope.universe();
        client = subject.endpoint().client();
        protocol = client.protocol();
    }

    Result run() {
        Snapshot earliest = universe.snapshot();
        Result result = once(false, true);
        if (result.blame() == null && !universe.snapshot().sameDataAs(earliest) && !subject.isFirstRevision()) {
            // The answer looked wrong on rows that had changed meanwhile. On fresh rows the probe can tell.
            result = client.confirming(() -> once(false, true));
        }
        for (int strikes = 1; isOpenToDoubt(result) && strikes < strikesNeeded(); strikes++) {
            Result earlier = result;
            result = client.confirming(() -> once(false, universe.isChanging()));
            if (universe.isChanging() && isOpenToDoubt(result) && !blameSameRows(earlier, result)) {
                return new Result(probe, result.answer(), null, false, false);
            }
        }
        return result;
    }

    /** For a simpler form of a probe that has already failed. */
    Result runQuickly() {
        return universe.isChanging() ? run() : once(false, false);
    }

    /** Asks with no parameter of the kit's own, to show the shortest request that fails. */
    Result runPlainly() {
        return once(true, true);
    }

    private int strikesNeeded() {
        return universe.isChanging() ? STRIKES_ON_CHANGING_DATA : STRIKES;
    }

    private static boolean isOpenToDoubt(Result result) {
        return result.blame() != null && result.blame().fault().weight() != Fault.Weight.CRASH;
    }

    private static boolean blameSameRows(Result first, Result second) {
        Set<String> firstRows = blamedRows(first);
        Set<String> secondRows = blamedRows(second);
        return (firstRows.isEmpty() && secondRows.isEmpty()) || !Collections.disjoint(firstRows, secondRows);
    }

    private static Set<String> blamedRows(Result result) {
        Fault fault = Objects.requireNonNull(result.blame()).fault();
        return Stream.concat(fault.missing().stream(), fault.surplus().stream()).collect(Collectors.toSet());
    }

    private Result once(boolean plainly, boolean readAgainOnFault) {
        Snapshot before = universe.snapshot();
        Optional<RowTest> test = probe.test(subject.asker(probe.rule(), probe.topic()));
        if (test.isEmpty()) {
            return new Result(probe, null, null, false, false);
        }
        Comparison comparison = compare(test.get(), before, before);
        Answer answer = plainly ? askPlainly() : askBriefly(comparison).orElseGet(() -> ask(before));
        if (answer.listed() && !answer.exhaustive() && comparison.totalIsOff(answer)) {
            Answer start = answer;
            int mostRows = before.complete() ? Subject.MOST_ROWS : before.rows().size();
            answer = client.confirming(() -> subject.endpoint().readOn(start, mostRows));
        }
        if (!answer.listed()) {
            Blame blame = answer.refused()
                    ? null
                    : new Blame(probe.rule(), answer.notAList().adviceIf(probe.advice()));
            return new Result(probe, answer, blame, true, false);
        }
        Optional<Blame> blame = comparison.blame(answer, protocol);
        if (blame.isPresent() && readAgainOnFault) {
            comparison = compare(test.get(), before, client.confirming(universe::readAgain));
            blame = comparison.blame(answer, protocol);
        }
        return new Result(
                probe,
                answer,
                blame.orElse(null),
                comparison.couldHaveFailed(answer),
                comparison.listsEverything(answer));
    }

    private Comparison compare(RowTest test, Snapshot before, Snapshot after) {
        return new Comparison(test, new Drift(probe, universe, before, after, subject.isFirstRevision()));
    }

    /** Where the kit knows the exact total, that and a short page will do, unless either is wrong. */
    private Optional<Answer> askBriefly(Comparison comparison) {
        if (subject.isFirstRevision()
                || client.charactersReceived() < CHARACTERS_IN_FULL_PAGES
                || probe.order() != null
                || !comparison.expectsExactlyMoreThan(2 * SHORT_PAGE)) {
            return Optional.empty();
        }
        return Optional.of(subject.endpoint().read(scope.params(), SHORT_PAGE, 1))
                .filter(answer -> !answer.listed()
                        || (!comparison.totalIsOff(answer)
                                && comparison.blame(answer, protocol).isEmpty()));
    }

    private Answer ask(Snapshot snapshot) {
        if (probe.order() == null) {
            return subject.endpoint().read(scope.params(), Subject.PAGE_SIZE, 1);
        }
        // Three pages, to catch a server that sorts each page by itself or breaks ties at random.
        int size = Math.min(Subject.PAGE_SIZE, snapshot.rows().size() / 3 + 1);
        int shown = Math.max(1, snapshot.answer().pages().get(0).rows().size());
        return subject.endpoint().read(scope.params(), size, 3 * Math.min(size, shown));
    }

    private Answer askPlainly() {
        Endpoint plain = subject.endpoint().bare().with(protocol.listing());
        Answer first = plain.page(scope.params());
        return plain.readOn(first, 8 * Math.max(1, first.rows().size()));
    }
}
