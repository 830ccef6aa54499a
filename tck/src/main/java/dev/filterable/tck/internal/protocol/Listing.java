package dev.filterable.tck.internal.protocol;

import dev.filterable.tck.internal.rules.Fault;
import java.util.Optional;

/** What can be wrong with a list whichever rows belong in it. */
public final class Listing {
    private Listing() {}

    /** A broken link, a repeated row (blamed on {@code rule}), or a total that is not the number of rows listed. */
    public static Optional<Blame> fault(Answer answer, String key, String rule, Protocol protocol) {
        if (answer.brokenLink() != null) {
            return Blame.of("envelope", answer, answer.brokenLink());
        }
        boolean withinAPage = answer.pages().stream()
                .anyMatch(page -> page.rows().stream()
                                .map(row -> row.path(key))
                                .distinct()
                                .count()
                        < page.rows().size());
        return Blame.repeats(withinAPage ? rule : protocol.paging().rule(), answer, answer.repeatedKeys(key))
                .or(() -> wrongTotal(answer, protocol));
    }

    private static Optional<Blame> wrongTotal(Answer answer, Protocol protocol) {
        Long total = answer.total();
        int rows = answer.rows().size();
        if (total == null || (answer.exhaustive() ? total == rows : total >= rows)) {
            return Optional.empty();
        }
        Fault fault = Fault.of(answer.request(), "The total is " + total + ", but the pages hold " + rows + " rows.");
        return Optional.of(new Blame(protocol.totalRule(), fault.weighing(Fault.Weight.ALWAYS)));
    }
}
