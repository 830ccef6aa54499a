package dev.filterable.benchmarks;

import dev.filterable.Dialect;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.benchmarks.model.Machine;
import dev.filterable.benchmarks.model.MachineFilters;
import java.util.Comparator;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The first 25 of a million rows by name, beside sorting them all. */
@State(Scope.Benchmark)
public class FirstPageBenchmark {
    private final List<Machine> rows = Machines.aMillion();
    private final ListQuery<Machine> query = MachineFilters.parse(Dialect.AWX, "order_by=name");

    @Benchmark
    public List<Machine> filterable() {
        return InMemory.list(query, rows).rows();
    }

    @Benchmark
    public List<Machine> fullSort() {
        return rows.stream()
                .sorted(Comparator.comparing(row -> row.name))
                .limit(query.paging().limit())
                .toList();
    }
}
