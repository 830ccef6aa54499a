package dev.filterable.tck.internal.cli;

import dev.filterable.tck.Tck;
import dev.filterable.tck.internal.anydata.Plan;
import dev.filterable.tck.internal.dialect.Dialects;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.report.ConsoleReport;
import dev.filterable.tck.internal.rules.ApiResults;
import dev.filterable.tck.internal.rules.Results;
import dev.filterable.tck.internal.run.KnownFailures;
import dev.filterable.tck.internal.run.OpenApiSource;
import dev.filterable.tck.internal.run.Settings;
import dev.filterable.tck.result.CannotRunException;
import dev.filterable.tck.result.Report;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Tests a server, or replays a recording of one.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class RunCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Option(names = "--dialect", paramLabel = "D", description = "awx, nautobot, manageiq, concrete, bluecat or rsql.")
    private @Nullable String dialect;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "A collection; with --all or --fixture, the root of the API.")
    private @Nullable String url;

    @Option(names = "--all", description = "Find the API's collections, and test each.")
    private boolean all;

    @Option(
            names = "--exclude",
            paramLabel = "PATH",
            description = "With --all, leave out a path. * is a wildcard. May repeat.")
    private List<String> exclusions = new ArrayList<>();

    @Option(
            names = "--concurrency",
            paramLabel = "N",
            description = "With --all, the collections tested at a time. Default: 4.")
    private @Nullable Integer concurrency;

    @Option(names = "--fixture", description = "The server holds the inventory: run its cases.")
    private boolean fixture;

    @Option(names = "--replay", paramLabel = "DIR", description = "Repeat a recorded run, with no server.")
    private @Nullable Path replay;

    @Option(names = "--record", paramLabel = "DIR", description = "Write the exchanges as WireMock mappings.")
    private @Nullable Path record;

    @Option(names = "--report", paramLabel = "DIR", description = "Write junit.xml, report.json and index.html.")
    private @Nullable Path report;

    @Option(names = "--seed", paramLabel = "N", description = "Choose other values to filter by. Default: 1.")
    private @Nullable Long seed;

    @Option(names = "--header", paramLabel = "'Name: value'", description = "Send a header. May repeat.")
    private List<String> headers = new ArrayList<>();

    @Option(
            names = "--header-env",
            paramLabel = "Name=VARIABLE",
            description = "Send a header whose value is in the environment.")
    private List<String> environmentHeaders = new ArrayList<>();

    @Option(
            names = "--openapi",
            paramLabel = "URL|FILE",
            description = "Learn types, and hold the server to what it declares.")
    private @Nullable String openApi;

    @Option(names = "--profile", paramLabel = "FILE", description = "Name the key, and rename, exclude or type fields.")
    private @Nullable Path profile;

    @Option(names = "--known-failures", paramLabel = "FILE", description = "Rules that are expected to fail.")
    private @Nullable Path knownFailures;

    @Option(
            names = "--write-known-failures",
            paramLabel = "FILE",
            description = "Write this run's failures to such a file.")
    private @Nullable Path newKnownFailures;

    @Option(names = "--strict", description = "Let advice fail the run too.")
    private boolean strict;

    @Option(names = "--budget", paramLabel = "N", description = "The most requests for each collection.")
    private @Nullable Integer budget;

    @Option(names = "--rate", paramLabel = "N", description = "The most requests a second.")
    private @Nullable Double rate;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long to wait for a response. Default: 30.")
    private @Nullable Double timeout;

    @Option(
            names = "--max-response-bytes",
            paramLabel = "N",
            description = "Stop at a larger response. Default: 32 MiB.")
    private @Nullable Long maxResponseBytes;

    @Option(names = "--ca-cert", paramLabel = "FILE", description = "Trust the certificates in this PEM file.")
    private @Nullable Path caCertificates;

    @Override
    public Integer call() {
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        Tck tck = (replay == null ? live() : replay(replay)).onProgress(out::println);
        ifGiven(record, tck::recordTo);
        ifGiven(report, tck::reportTo);
        ifGiven(knownFailures, tck::knownFailures);
        ifGiven(concurrency, tck::concurrency);
        if (strict) {
            tck.strict();
        }
        Report result = tck.run();
        if (result instanceof ApiResults api) {
            out.print(ConsoleReport.of(api));
            ifGiven(newKnownFailures, file -> KnownFailures.write(file, api.collections(), true));
        } else if (result instanceof Results one) {
            out.print(ConsoleReport.of(one));
            ifGiven(newKnownFailures, file -> KnownFailures.write(file, List.of(one), false));
        }
        out.println(result.conforms() ? "Conforms." : "Does not conform.");
        return result.conforms() ? 0 : 1;
    }

    private Tck live() {
        Tck tck = target();
        exclusions.forEach(tck::exclude);
        headers.forEach(header -> addHeader(tck, header));
        environmentHeaders.forEach(header -> addEnvironmentHeader(tck, header));
        ifGiven(seed, tck::seed);
        ifGiven(openApi, tck::openApi);
        ifGiven(profile, tck::profile);
        ifGiven(budget, tck::budget);
        ifGiven(rate, tck::rate);
        ifGiven(timeout, seconds -> tck.timeout(Duration.ofMillis((long) (seconds * 1000))));
        ifGiven(maxResponseBytes, tck::maxResponseBytes);
        ifGiven(caCertificates, tck::caCertificates);
        return tck;
    }

    private Tck target() {
        if (all && fixture) {
            throw new CannotRunException("Give either --all or --fixture, not both.");
        }
        if (dialect != null && all && url == null && openApi != null && OpenApiSource.isUrl(openApi)) {
            return Tck.wholeApi(dialect, Urls.parse(Urls.origin(Urls.checked(Urls.parse(openApi)))));
        }
        if (dialect == null || url == null) {
            throw new CannotRunException("Give --dialect and --url, or --replay. Try 'filterable-tck run --help'.");
        }
        if (all) {
            return Tck.wholeApi(dialect, Urls.parse(url));
        }
        return fixture ? Tck.fixture(dialect, Urls.parse(url)) : Tck.anyData(dialect, Urls.parse(url));
    }

    /** Other settings would lead to requests that were never recorded. */
    private Tck replay(Path folder) {
        Plan recorded = Settings.recordedIn(folder).plan();
        if (url != null) {
            throw new CannotRunException("Give either --url or --replay, not both.");
        }
        if (dialect != null && !Dialects.named(dialect).name().equals(recorded.dialect())) {
            throw new CannotRunException(folder + " is a recording of the " + recorded.dialect() + " dialect.");
        }
        if (seed != null && seed != recorded.seed()) {
            throw new CannotRunException(folder + " was recorded with seed " + recorded.seed()
                    + ", so another seed's requests are not recorded. Leave out --seed.");
        }
        return Tck.replay(folder);
    }

    private static void addHeader(Tck tck, String header) {
        String[] halves = header.split(":", 2);
        if (halves.length < 2) {
            throw new CannotRunException("A --header has no colon. Write it as 'Name: value'.");
        }
        tck.header(halves[0].strip(), halves[1]);
    }

    private static void addEnvironmentHeader(Tck tck, String header) {
        String[] halves = header.split("=", 2);
        String value = halves.length < 2 ? null : System.getenv(halves[1]);
        if (value == null || value.isBlank()) {
            // What follows the sign may be the credential itself, expanded by the shell.
            throw new CannotRunException(
                    "A --header-env names no variable that is set. Write it as Name=VARIABLE, with no $.");
        }
        tck.header(halves[0].strip(), value);
    }

    private static <T> void ifGiven(@Nullable T value, Consumer<T> use) {
        if (value != null) {
            use.accept(value);
        }
    }
}
