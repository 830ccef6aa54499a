package dev.filterable.tck.internal.protocol;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.rules.Fault;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Reads one list in small pages, by parameter and by link, and compares them with the same list read at once. */
final class PageWalk {
    private static final int MOST_PAGES = 5;

    private final Endpoint endpoint;
    private final Protocol.Paging paging;
    private final String key;
    private final List<Param> filter;
    private final Answer whole;
    private final long count;
    private final int size;
    private final List<Answer> pages = new ArrayList<>();

    PageWalk(Endpoint endpoint, String key, List<Param> filter, Answer whole, long count) {
        this.endpoint = endpoint;
        this.paging = endpoint.client().protocol().paging();
        this.key = key;
        this.filter = filter;
        this.whole = whole;
        this.count = count;
        // Never more than the server has shown that it puts on a page.
        size = (int) Math.min(whole.pages().get(0).rows().size(), Math.min(count / 3 + 1, count - 1));
    }

    Optional<Violation> walk() {
        int pageCount = (int) ((count + size - 1) / size);
        Set<String> seen = new HashSet<>();
        for (int index = 0; index < Math.min(pageCount, MOST_PAGES); index++) {
            Answer page = endpoint.page(Param.join(filter, paging.page(index, size)));
            pages.add(page);
            Optional<Violation> violation = checkPage(page, index, seen);
            if (violation.isPresent()) {
                return violation;
            }
        }
        return checkCoverage(seen)
                .or(this::checkWhereLinksLead)
                .or(this::checkCollectionSize)
                .or(() -> checkPastTheEnd(pageCount))
                .or(() -> switch (paging.position()) {
                    case OFFSET -> checkOddOffset();
                    case PAGE_FROM_ONE -> checkLast(pageCount);
                    case PAGE_FROM_ZERO -> Optional.empty();
                });
    }

    private Optional<Violation> checkPage(Answer page, int index, Set<String> seen) {
        if (!page.listed()) {
            return Optional.of(new Violation(paging.rule(), page.notAList()));
        }
        long before = (long) index * size;
        long expected = Math.min(size, count - before);
        if (page.rows().size() != expected) {
            return Violation.of(
                    index == 0 ? paging.sizeRule() : paging.rule(),
                    page,
                    "The page holds " + page.rows().size() + " rows, and should hold " + expected + ".");
        }
        List<String> repeated =
                page.keys(key).stream().filter(found -> !seen.add(found)).toList();
        if (!repeated.isEmpty()) {
            List<String> lost = whole.keys(key).stream()
                    .limit(before + expected)
                    .filter(found -> !seen.contains(found))
                    .toList();
            String summary = "The page repeats rows of the pages before it (surplus), in place of rows that one big"
                    + " page lists by here (missing). Check the offset, and that the default order ends with '" + key
                    + "' as a tie-break.";
            Fault fault = new Fault(page.request(), summary, lost, repeated, Fault.Weight.ALWAYS);
            return Optional.of(new Violation(paging.rule(), fault.causedBy(ListingFaults.PAGES_LOSE_ROWS)));
        }
        if (page.total() != null && page.total() != count) {
            return Violation.of(
                    endpoint.client().protocol().totalRule(),
                    page,
                    "The total is " + page.total() + ", but " + count + " rows match.");
        }
        return endpoint.client().protocol().hasLinks() ? checkLinksArePresent(page, index) : Optional.empty();
    }

    private Optional<Violation> checkLinksArePresent(Answer page, int index) {
        Page envelope = page.pages().get(0);
        boolean rowsFollow = (index + 1L) * size < count;
        if ((envelope.next() != null) != rowsFollow) {
            return Violation.of(
                    "envelope",
                    page,
                    rowsFollow ? "Rows follow, with no link to them." : "The last page links to a next.");
        }
        if ((envelope.previous() != null) != (index > 0)) {
            return Violation.of(
                    "envelope",
                    page,
                    index > 0 ? "There is no link to the page before." : "Page one links to a previous.");
        }
        return Optional.empty();
    }

    private Optional<Violation> checkCoverage(Set<String> seen) {
        if (!whole.exhaustive() || seen.size() < count) {
            return Optional.empty();
        }
        List<String> lost =
                whole.keys(key).stream().filter(found -> !seen.contains(found)).toList();
        String summary = "Pages of " + size + " do not hold the rows that one big page does.";
        Fault fault = new Fault(pages.get(0).request(), summary, lost, List.of(), Fault.Weight.REQUIRED);
        return lost.isEmpty() ? Optional.empty() : Optional.of(new Violation(paging.rule(), fault));
    }

    private Optional<Violation> checkWhereLinksLead() {
        if (!endpoint.client().protocol().hasLinks()) {
            return Optional.empty();
        }
        return checkLink("next", 0, 1)
                .or(() -> checkLink("previous", 1, 0))
                .or(() -> checkLink("previous", pages.size() - 1, pages.size() - 2));
    }

    private Optional<Violation> checkLink(String name, int from, int to) {
        Page envelope = pages.get(from).pages().get(0);
        String link = Objects.requireNonNull(to > from ? envelope.next() : envelope.previous());
        Answer reached = endpoint.follow(link);
        if (reached != null && reached.keys(key).equals(pages.get(to).keys(key))) {
            return Optional.empty();
        }
        Fault fault = Fault.of(pages.get(from).request(), "The link to the " + name + " page leads elsewhere: " + link);
        return Optional.of(new Violation("envelope", fault.causedBy("A link to another page changes the request")));
    }

    private Optional<Violation> checkCollectionSize() {
        Protocol protocol = endpoint.client().protocol();
        if (protocol.collectionSize(whole.body()).isEmpty()) {
            return Optional.empty();
        }
        Long before = endpoint.read(List.of(), 1, 1).total();
        Answer filtered = endpoint.read(filter, 1, 1);
        Long given = protocol.collectionSize(filtered.body()).orElseThrow();
        if (given.equals(before)
                || !Objects.equals(before, endpoint.read(List.of(), 1, 1).total())) {
            return Optional.empty();
        }
        return Violation.of(
                "envelope", filtered, "'count' is " + given + ", but the whole collection has " + before + " rows.");
    }

    private Optional<Violation> checkPastTheEnd(int pageCount) {
        Answer beyond = endpoint.page(Param.join(filter, paging.page(pageCount + 2, size)));
        if (beyond.reply().crashed()) {
            return Optional.of(new Violation(paging.rule(), beyond.notAList()));
        }
        boolean isNotFound = paging.position() == Protocol.Position.PAGE_FROM_ONE;
        if (isNotFound
                ? beyond.reply().status() == 404
                : beyond.listed() && beyond.rows().isEmpty()) {
            return Optional.empty();
        }
        String expected = isNotFound ? "a 404" : "a list with no rows";
        Fault fault = Fault.of(
                beyond.request(),
                "A page past the end should be " + expected + ". Got "
                        + beyond.reply().describe());
        boolean otherRefusal = isNotFound && beyond.refused();
        return Optional.of(
                new Violation(paging.rule(), otherRefusal ? fault.weighing(Fault.Weight.ERROR_FORM) : fault));
    }

    private Optional<Violation> checkLast(int pageCount) {
        if (pages.size() < pageCount) {
            return Optional.empty();
        }
        Answer last = endpoint.page(Param.join(filter, Param.list(paging.sizeName(), size, "page", "last")));
        return expect(last, pages.get(pageCount - 1).keys(key), "page=last is not the last page.");
    }

    private Optional<Violation> checkOddOffset() {
        Answer shifted = endpoint.page(Param.join(filter, Param.list(paging.sizeName(), size, "offset", 1)));
        List<String> keys = new ArrayList<>(pages.get(0).keys(key));
        keys.addAll(pages.get(1).keys(key));
        return expect(shifted, keys.subList(1, size + 1), "offset=1 does not skip exactly one row.");
    }

    private Optional<Violation> expect(Answer answer, List<String> keys, String otherwise) {
        if (!answer.listed()) {
            return answer.refused() ? Optional.empty() : Optional.of(new Violation(paging.rule(), answer.notAList()));
        }
        return answer.keys(key).equals(keys) ? Optional.empty() : Violation.of(paging.rule(), answer, otherwise);
    }
}
