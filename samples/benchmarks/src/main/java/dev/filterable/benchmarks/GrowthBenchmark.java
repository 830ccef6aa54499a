package dev.filterable.benchmarks;

import dev.filterable.Dialect;
import dev.filterable.benchmarks.model.MachineFilters;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Requests at the default limits, beside requests a tenth of their size. */
@State(Scope.Benchmark)
public class GrowthBenchmark {
    /** What there is more of. */
    public enum Growing {
        PREDICATES,
        LIST_VALUES
    }

    @Param
    public Dialect dialect = Dialect.AWX;

    @Param
    public Growing growing = Growing.PREDICATES;

    private String small = "";
    private String large = "";

    @Setup
    public void spell() {
        small = growing == Growing.PREDICATES ? predicates(100) : list(1_000);
        large = growing == Growing.PREDICATES ? predicates(1_000) : list(10_000);
    }

    private String predicates(int count) {
        return switch (dialect) {
            case AWX -> repeated(count, "or__ports__speed__gt=#", "&");
            case NAUTOBOT -> repeated(count, "name__ic=#", "&");
            case MANAGEIQ -> repeated(count, "filter[]=ports.speed!=#", "&");
            case CONCRETE -> "search=" + repeated(count, "#", ",");
            case BLUECAT -> "filter=" + repeated(count, "id:gt(#)", "+or+");
        };
    }

    private String list(int count) {
        return switch (dialect) {
            case AWX, CONCRETE -> "id__in=" + repeated(count, "#", ",");
            // Nautobot spells a list by repeating the key, and each repeat counts as a predicate.
            case NAUTOBOT -> repeated(count / 10, "id=#", "&");
            case MANAGEIQ -> "filter[]=id=[" + repeated(count, "#", ",") + "]";
            case BLUECAT -> "filter=id:in(" + repeated(count, "#", ",") + ")";
        };
    }

    /** All numbers have five digits, so that ten times the items is ten times the text. */
    private static String repeated(int count, String pattern, String separator) {
        return IntStream.range(10_000, 10_000 + count)
                .mapToObj(number -> pattern.replace("#", String.valueOf(number)))
                .collect(Collectors.joining(separator));
    }

    @Benchmark
    public Object tenth() {
        return MachineFilters.parse(dialect, small);
    }

    @Benchmark
    public Object whole() {
        return MachineFilters.parse(dialect, large);
    }
}
