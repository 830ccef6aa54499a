package dev.filterable.benchmarks;

import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.benchmarks.model.Machine;
import dev.filterable.benchmarks.model.MachineFilters;
import dev.filterable.benchmarks.model.Port;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Counts the matches among a million rows, with a parsed filter and with the lambda that one would write. */
@State(Scope.Benchmark)
public class MemoryBenchmark {
    /** The kind of test. */
    public enum Work {
        NUMBER,
        TEXT,
        IGNORING_CASE,
        TO_ONE,
        TO_MANY
    }

    @Param
    public Work work = Work.NUMBER;

    private final List<Machine> rows = Machines.aMillion();
    private Filter<Machine> filter = Filter.always();

    @Setup
    public void parse() {
        String query =
                switch (work) {
                    case NUMBER -> "cpu_count__gte=8";
                    case TEXT -> "name__contains=core";
                    case IGNORING_CASE -> "name__icontains=core";
                    case TO_ONE -> "room__name=room-7";
                    case TO_MANY -> "ports__speed__gte=9000";
                };
        filter = MachineFilters.parse(Dialect.AWX, query).filter();
        if (filterable() != handWritten()) {
            throw new IllegalStateException("The two contestants find different rows for " + query);
        }
    }

    @Benchmark
    public int filterable() {
        Predicate<Machine> test = InMemory.predicate(filter);
        int count = 0;
        for (Machine row : rows) {
            count += test.test(row) ? 1 : 0;
        }
        return count;
    }

    /** The loop is written out again, so that neither contestant shares a call site with the other. */
    @Benchmark
    public int handWritten() {
        Predicate<Machine> test =
                switch (work) {
                    case NUMBER -> row -> row.cpuCount != null && row.cpuCount >= 8;
                    case TEXT -> row -> row.name.contains("core");
                    case IGNORING_CASE ->
                        row -> row.name.toLowerCase(Locale.ROOT).contains("core");
                    case TO_ONE -> row -> row.room != null && row.room.name.equals("room-7");
                    case TO_MANY -> MemoryBenchmark::hasFastPort;
                };
        int count = 0;
        for (Machine row : rows) {
            count += test.test(row) ? 1 : 0;
        }
        return count;
    }

    private static boolean hasFastPort(Machine row) {
        for (Port port : row.ports) {
            if (port.speed >= 9000) {
                return true;
            }
        }
        return false;
    }
}
