package dev.filterable.tck.internal.rules;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Which operators were checked on which filters.
 *
 * @param filters for each filter, the mark of each operator that suits its type
 */
public record Coverage(Map<String, Map<String, Mark>> filters) {

    /** What came of a filter's checks with one operator. Of several, the earliest constant counts. */
    public enum Mark {
        FAILED,
        ADVICE,
        PASSED,
        /** The server answered rightly, but on these rows a wrong answer would have looked the same. */
        INCONCLUSIVE,
        NOT_OFFERED,
        /** Left out for lack of budget or of values to try, or because it would only repeat a known fault. */
        NOT_CHECKED
    }

    /** The operators of all filters, in the order in which they were first met. */
    public List<String> operators() {
        return filters.values().stream()
                .flatMap(marks -> marks.keySet().stream())
                .distinct()
                .toList();
    }

    /** How many pairs of a filter and an operator passed or failed. */
    public long checked() {
        return marks().filter(mark -> mark.compareTo(Mark.PASSED) <= 0).count();
    }

    /** How many pairs the server offers, or may offer. */
    public long offered() {
        return marks().filter(mark -> mark != Mark.NOT_OFFERED).count();
    }

    private Stream<Mark> marks() {
        return filters.values().stream().flatMap(marks -> marks.values().stream());
    }
}
