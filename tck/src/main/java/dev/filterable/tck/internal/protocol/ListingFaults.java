package dev.filterable.tck.internal.protocol;

import dev.filterable.tck.internal.rules.Fault;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** What can be wrong with a list whichever rows belong in it. */
public final class ListingFaults {
    public static final String PAGES_LOSE_ROWS = "Pages repeat some rows and lose others";

    private ListingFaults() {}

    /** A broken link, a repeated row (blamed on {@code rule}), or a total that is not the number of rows listed. */
    public static Optional<Violation> fault(Answer answer, String key, String rule, Protocol protocol) {
        if (answer.brokenLink() != null) {
            return Violation.of(
                    protocol.hasLinks() ? "envelope" : protocol.paging().rule(), answer, answer.brokenLink());
        }
        boolean withinAPage = answer.pages().stream()
                .anyMatch(page -> page.rows().stream()
                                .map(row -> row.path(key))
                                .distinct()
                                .count()
                        < page.rows().size());
        List<String> repeated = answer.repeatedKeys(key);
        if (withinAPage || repeated.isEmpty()) {
            return Violation.repeats(rule, answer, repeated).or(() -> wrongTotal(answer, protocol));
        }
        String summary = "The " + answer.pages().size() + " pages that follow from this request"
                + (protocol.hasLinks() ? " by their links" : "") + " hold "
                + answer.rows().size() + " rows, but only "
                + new HashSet<>(answer.keys(key)).size()
                + " different ones. The surplus rows are on more than one page.";
        Fault fault = new Fault(answer.request(), summary, List.of(), repeated, Fault.Weight.ALWAYS);
        return Optional.of(new Violation(protocol.paging().rule(), fault.causedBy(PAGES_LOSE_ROWS)));
    }

    private static Optional<Violation> wrongTotal(Answer answer, Protocol protocol) {
        Long total = answer.total();
        int rows = answer.rows().size();
        if (total == null || (answer.exhaustive() ? total == rows : total >= rows)) {
            return Optional.empty();
        }
        Fault fault = Fault.of(answer.request(), "The total is " + total + ", but the pages hold " + rows + " rows.");
        return Optional.of(new Violation(protocol.totalRule(), fault.weighing(Fault.Weight.ALWAYS)));
    }
}
