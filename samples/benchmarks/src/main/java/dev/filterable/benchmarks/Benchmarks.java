package dev.filterable.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks, with JMH's own arguments, and prints each result as a ratio to its rivals in the same run. */
public final class Benchmarks {
    private static final Set<String> OURS = Set.of("filterable", "whole");

    private record Score(
            String benchmark, String contestant, Map<String, String> parameters, double micros, double bytes) {
        static Score of(RunResult result) {
            BenchmarkParams params = result.getParams();
            List<String> name = List.of(params.getBenchmark().split("\\.", -1));
            Map<String, String> parameters = new TreeMap<>();
            params.getParamsKeys().forEach(key -> parameters.put(key, params.getParam(key)));
            Result<?> allocation =
                    Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"));
            // The fastest of many short iterations, since a shared machine slows some and speeds up none.
            double micros = result.getPrimaryResult().getStatistics().getMin();
            return new Score(
                    name.get(name.size() - 2), name.get(name.size() - 1), parameters, micros, allocation.getScore());
        }

        boolean rivals(Score ours) {
            return benchmark.equals(ours.benchmark)
                    && !OURS.contains(contestant)
                    && ours.parameters.entrySet().containsAll(parameters.entrySet());
        }
    }

    private Benchmarks() {}

    public static void main(String[] args) throws RunnerException, CommandLineOptionException {
        CommandLineOptions given = new CommandLineOptions(args);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .parent(given)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .jvmArgsAppend("-Xms2g", "-Xmx2g")
                .forks(given.getForkCount().orElse(1))
                .warmupIterations(given.getWarmupIterations().orElse(5))
                .warmupTime(given.getWarmupTime().orElse(TimeValue.milliseconds(400)))
                .measurementIterations(given.getMeasurementIterations().orElse(20))
                .measurementTime(given.getMeasurementTime().orElse(TimeValue.milliseconds(40)));
        List<Score> scores =
                new Runner(options.build()).run().stream().map(Score::of).toList();
        System.out.println();
        scores.stream().filter(score -> OURS.contains(score.contestant)).forEach(ours -> print(ours, scores));
    }

    private static void print(Score ours, List<Score> all) {
        StringBuilder line = new StringBuilder(String.format(
                Locale.ROOT,
                "%s %s: %.2f us, %.0f B",
                ours.benchmark,
                ours.parameters.values(),
                ours.micros,
                ours.bytes));
        for (Score rival : all) {
            if (rival.rivals(ours)) {
                line.append(String.format(
                        Locale.ROOT,
                        " | over %s: %.3g time, %.3g bytes",
                        rival.contestant,
                        ours.micros / rival.micros,
                        ours.bytes / rival.bytes));
            }
        }
        System.out.println(line);
    }
}
