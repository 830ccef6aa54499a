package dev.filterable.tck.internal.rules;

import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.result.Finding;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** A fault as reports show it. */
public record Evidence(
        String summary, String request, String curl, List<String> missing, List<String> surplus, boolean advice)
        implements Finding {
    private static final int MOST_FAULTS = 3;
    private static final int MOST_ROWS = 10;

    /** The few faults that are easiest to act on: required ones before advice, and short requests first. */
    static List<Evidence> best(Collection<Fault> faults, Curl curl) {
        return chosen(faults).stream().map(fault -> of(fault, curl)).toList();
    }

    static List<Fault> chosen(Collection<Fault> faults) {
        return faults.stream()
                .sorted(Comparator.comparing(Fault::isAdvice)
                        .thenComparingInt(fault -> fault.request().target().length()))
                .limit(MOST_FAULTS)
                .toList();
    }

    private static Evidence of(Fault fault, Curl curl) {
        return new Evidence(
                Texts.excerpt(fault.summary(), 600),
                fault.request().readable(),
                curl.line(fault.request()),
                shown(fault.missing()),
                shown(fault.surplus()),
                fault.isAdvice());
    }

    private static List<String> shown(List<String> rows) {
        return rows.stream()
                .limit(MOST_ROWS)
                .map(row -> Texts.excerpt(Texts.withVisibleEnds(row), 160))
                .toList();
    }
}
