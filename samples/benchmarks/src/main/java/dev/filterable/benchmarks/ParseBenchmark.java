package dev.filterable.benchmarks;

import com.turkraft.springfilter.parser.FilterParser;
import cz.jirutka.rsql.parser.RSQLParser;
import dev.filterable.Dialect;
import dev.filterable.benchmarks.model.MachineFilters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** From a raw query to a typed, validated query. The peers are handed decoded text, and neither type nor validate it. */
@State(Scope.Benchmark)
public class ParseBenchmark {
    @Param({"1", "4", "12"})
    public int predicates;

    private final RSQLParser rsqlParser = new RSQLParser();
    private String plainQuery = "";
    private String rsqlQuery = "";

    /** One dialect's spelling of the request. */
    @State(Scope.Benchmark)
    public static class Spelling {
        @Param
        public Dialect dialect = Dialect.AWX;

        private String query = "";

        @Setup
        public void spell(ParseBenchmark benchmark) {
            query = Workload.query(dialect, benchmark.predicates);
        }
    }

    /** Spring Filter's parser, which needs a Spring context. */
    @State(Scope.Benchmark)
    public static class SpringFilter {
        private final FilterParser parser = new AnnotationConfigApplicationContext(
                        "com.turkraft.springfilter.parser",
                        "com.turkraft.springfilter.language",
                        "com.turkraft.springfilter.definition")
                .getBean(FilterParser.class);
        private String query = "";

        @Setup
        public void spell(ParseBenchmark benchmark) {
            query = Workload.springFilter(benchmark.predicates);
        }
    }

    @Setup
    public void spell() {
        plainQuery = Workload.query(Dialect.AWX, predicates);
        rsqlQuery = Workload.rsql(predicates);
    }

    @Benchmark
    public Object filterable(Spelling spelling) {
        return MachineFilters.parse(spelling.dialect, spelling.query);
    }

    /** Splits and decodes the very query that the parser gets. */
    @Benchmark
    public Object baseline(Spelling spelling) {
        return Workload.splitAndDecode(spelling.query);
    }

    /** Splits and decodes the AWX spelling, which has nothing escaped and so is the cheapest. */
    @Benchmark
    public Object plainBaseline() {
        return Workload.splitAndDecode(plainQuery);
    }

    @Benchmark
    public Object rsql() {
        return rsqlParser.parse(rsqlQuery);
    }

    @Benchmark
    public Object springFilter(SpringFilter peer) {
        return peer.parser.parse(peer.query);
    }
}
