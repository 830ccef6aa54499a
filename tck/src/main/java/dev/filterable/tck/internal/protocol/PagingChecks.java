package dev.filterable.tck.internal.protocol;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.rules.Fault;
import dev.filterable.tck.internal.rules.Scorecard;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The checks of paging, totals and links, which need to know nothing about the rows but their key. */
public final class PagingChecks {
    private static final int MOST_ROWS = 400;

    private final Endpoint endpoint;
    private final Protocol protocol;
    private final Scorecard scorecard;
    private final String key;
    private final boolean anyChangeExcuses;

    public PagingChecks(Endpoint endpoint, String key) {
        this(endpoint, key, true);
    }

    /** Without {@code anyChangeExcuses}, a value that changes excuses a fault only if it moves a row. */
    public PagingChecks(Endpoint endpoint, String key, boolean anyChangeExcuses) {
        this.anyChangeExcuses = anyChangeExcuses;
        this.endpoint = endpoint;
        this.protocol = endpoint.client().protocol();
        this.scorecard = endpoint.client().scorecard();
        this.key = key;
    }

    /** Pages through the rows that a filter selects. A fault counts once it has shown twice on unchanged data. */
    public void walk(List<Param> filter) {
        String rule = protocol.paging().rule();
        Answer whole = endpoint.read(filter, MOST_ROWS, MOST_ROWS);
        long count = whole.exhaustive() ? whole.rows().size() : Objects.requireNonNullElse(whole.total(), 0L);
        if (count < 2 || whole.pages().get(0).rows().isEmpty()) {
            scorecard.inconclusive(rule, "Not reachable: paging needs at least two rows.");
            return;
        }
        Supplier<Optional<Violation>> walk = () -> new PageWalk(endpoint, key, filter, whole, count).walk();
        Optional<Violation> violation = walk.get();
        if (violation.isEmpty()) {
            Stream.of(rule, protocol.paging().sizeRule(), protocol.totalRule())
                    .distinct()
                    .forEach(scorecard::pass);
            return;
        }
        BooleanSupplier unchanged = () -> same(whole, endpoint.read(filter, MOST_ROWS, MOST_ROWS));
        boolean certain = violation.get().fault().weight() == Fault.Weight.CRASH
                || endpoint.client()
                        .confirming(
                                () -> unchanged.getAsBoolean() && walk.get().isPresent() && unchanged.getAsBoolean());
        if (certain) {
            scorecard.fail(violation.get().rule(), violation.get().fault());
        } else {
            scorecard.inconclusive(rule, "Not reachable: rows came, went or moved while the pages were read.");
        }
    }

    private boolean same(Answer before, Answer after) {
        boolean sameRows = new HashSet<>(before.rows()).equals(new HashSet<>(after.rows()));
        boolean samePlaces = !anyChangeExcuses && before.keys(key).equals(after.keys(key));
        return Objects.equals(before.total(), after.total()) && (sameRows || samePlaces);
    }

    /** The default and the largest page. They are often settings, so only the fixture insists on them. */
    public void sizes() {
        Protocol.Paging paging = protocol.paging();
        expectSize(endpoint.bare().page(List.of()), paging.defaultSize());
        if (paging.byNumber()) {
            expectSize(
                    endpoint.with(protocol.lean()).page(paging.size(paging.largestSize() + 1)), paging.largestSize());
        }
    }

    private void expectSize(Answer answer, int size) {
        String rule = protocol.paging().sizeRule();
        if (!answer.listed()) {
            if (!answer.refused()) {
                scorecard.fail(rule, answer.notAList());
            }
            return;
        }
        int rows = answer.rows().size();
        if (rows > size || (rows < size && !answer.exhaustive())) {
            Fault fault = Fault.of(answer.request(), "The page holds " + rows + " rows, and should hold " + size + ".");
            scorecard.fail(rule, fault.adviceIf(!endpoint.client().exactForm()));
        } else if (!answer.exhaustive()) {
            scorecard.pass(rule);
        }
    }
}
