package dev.filterable.tck;

import dev.filterable.tck.internal.anydata.Plan;
import dev.filterable.tck.internal.http.Connection;
import dev.filterable.tck.internal.http.ProxyVariables;
import dev.filterable.tck.internal.model.Declarations;
import dev.filterable.tck.internal.model.Profile;
import dev.filterable.tck.internal.openapi.OpenApiDocument;
import dev.filterable.tck.internal.report.ReportFiles;
import dev.filterable.tck.internal.report.Timing;
import dev.filterable.tck.internal.rules.ApiResults;
import dev.filterable.tck.internal.rules.Results;
import dev.filterable.tck.internal.run.ApiSession;
import dev.filterable.tck.internal.run.KnownFailures;
import dev.filterable.tck.internal.run.Mode;
import dev.filterable.tck.internal.run.OpenApiSource;
import dev.filterable.tck.internal.run.Session;
import dev.filterable.tck.internal.run.Settings;
import dev.filterable.tck.result.CannotRunException;
import dev.filterable.tck.result.Report;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One run of the kit. Start with {@link #anyData}, {@link #wholeApi}, {@link #fixture} or {@link #replay}, chain any settings, and call
 * {@link #run}. A setting that cannot be used throws {@link CannotRunException}.
 *
 * <p>Dialects are named {@code awx}, {@code nautobot}, {@code manageiq}, {@code concrete}, {@code bluecat} and
 * {@code rsql}.
 */
public final class Tck {
    private static final Pattern HEADER_NAME = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
    private static final Pattern HEADER_VALUE = Pattern.compile("[\\t\\x20-\\x7E]*");

    private final Settings start;
    private final @Nullable Path recording;
    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<String> exclusions = new ArrayList<>();
    private int concurrency = 4;
    private long seed = 1;
    private int budget;
    private boolean strict;
    private Profile profile = Profile.NONE;
    private Set<String> knownFailures;
    private @Nullable String openApi;
    private @Nullable Path caCertificates;
    private Duration timeout = Connection.DEFAULT_TIMEOUT;
    private double rate;
    private long maxResponseBytes = Connection.DEFAULT_MAX_RESPONSE_BYTES;
    private @Nullable Path recordFolder;
    private @Nullable Path reportFolder;
    private Consumer<String> progress = line -> {};

    private Tck(Settings start, @Nullable Path recording) {
        this.start = start;
        this.recording = recording;
        strict = start.strict();
        knownFailures = start.knownFailures();
    }

    /** Tests one collection on whatever rows it holds, with GET and OPTIONS requests only. */
    public static Tck anyData(String dialect, URI collection) {
        return new Tck(Settings.of(Mode.ANY_DATA, dialect, collection), null);
    }

    /**
     * Finds the collections at or below {@code root}, and tests each as {@link #anyData} does. In the report, the id of
     * a rule follows its collection's path and a space, as in {@code /api/books awx.not}.
     */
    public static Tck wholeApi(String dialect, URI root) {
        return new Tck(Settings.of(Mode.WHOLE_API, dialect, root), null);
    }

    /**
     * Tests a server that holds the inventory, with each collection directly under {@code base}. The fixture has no cases
     * for {@code rsql}, so that dialect is refused here.
     */
    public static Tck fixture(String dialect, URI base) {
        return new Tck(Settings.of(Mode.FIXTURE, dialect, base), null);
    }

    /** Repeats a recorded run with no server. The recording's own seed, profile and budget apply. */
    public static Tck replay(Path folder) {
        return new Tck(Settings.recordedIn(folder), folder);
    }

    /**
     * Sends a header with every request to the server's origin. A credential in it reaches no recording, report or log.
     *
     * <p>The JDK sends some headers, such as {@code Host} and {@code Origin}, only if the JVM was started with
     * {@code -Dsun.net.http.allowRestrictedHeaders=true}. Without that option, {@link #run} refuses them.
     */
    public Tck header(String name, String value) {
        require(HEADER_NAME.matcher(name).matches(), "A header's name is empty or has a character that HTTP forbids.");
        require(HEADER_VALUE.matcher(value.strip()).matches(), "The header " + name + " must be one line of ASCII.");
        headers.put(name, value.strip());
        return this;
    }

    /** Chooses other values to filter by. The default is 1. */
    public Tck seed(long value) {
        seed = value;
        return this;
    }

    /** Sets how many collections of a whole API are tested at a time. The default is 4. */
    public Tck concurrency(int collections) {
        require(start.mode() == Mode.WHOLE_API, "The concurrency applies only to a whole API. Add --all.");
        require(collections >= 1 && collections <= 64, "The concurrency must be from 1 to 64.");
        concurrency = collections;
        return this;
    }

    /** Leaves out the paths of a whole API that match, such as {@code /api/users/*}. A star matches any characters. */
    public Tck exclude(String pathPattern) {
        require(start.mode() == Mode.WHOLE_API, "Paths can be excluded only from a whole API. Add --all.");
        require(
                pathPattern.startsWith("/") || pathPattern.startsWith("*"),
                "A path to exclude must start with / or *, as in /api/users/*.");
        exclusions.add(pathPattern);
        return this;
    }

    /** Caps the number of requests for each collection. Fixture mode has no cap. */
    public Tck budget(int requests) {
        require(requests > 0, "The budget must be at least 1.");
        budget = requests;
        return this;
    }

    /** Lets advice fail the run too. */
    public Tck strict() {
        strict = true;
        return this;
    }

    /** Reads a profile, which names the key and renames, excludes or types fields. */
    public Tck profile(Path file) {
        profile = Profile.read(file);
        return this;
    }

    /** Takes types from an OpenAPI document, given as a URL or a file, and holds the server to what it declares. */
    public Tck openApi(String location) {
        openApi = location;
        return this;
    }

    /** Reads the rules that are expected to fail. One that passes fails the run. */
    public Tck knownFailures(Path file) {
        knownFailures = KnownFailures.read(file);
        return this;
    }

    /** Trusts the certificates of a PEM file, instead of the JVM's. */
    public Tck caCertificates(Path file) {
        caCertificates = file;
        return this;
    }

    /** Sets how long to wait for each response. The default is 30 seconds. */
    public Tck timeout(Duration duration) {
        require(duration.toMillis() > 0 && duration.toDays() < 1, "The timeout must be above 0 and below a day.");
        timeout = duration;
        return this;
    }

    /** Sends no more than this many requests a second, for all collections together. */
    public Tck rate(double requestsPerSecond) {
        require(requestsPerSecond >= 0.001, "The rate must be at least 0.001.");
        rate = requestsPerSecond;
        return this;
    }

    /** Stops the run at a larger response. The default is 32 MiB. */
    public Tck maxResponseBytes(long bytes) {
        require(bytes > 0, "The cap on a response must be at least 1.");
        maxResponseBytes = bytes;
        return this;
    }

    /** Writes the run's exchanges to a folder, as WireMock mappings. */
    public Tck recordTo(Path folder) {
        require(recording == null, "A replay cannot be recorded again.");
        recordFolder = folder;
        return this;
    }

    /** Writes {@code junit.xml}, {@code report.json} and {@code index.html} to a folder. */
    public Tck reportTo(Path folder) {
        reportFolder = folder;
        return this;
    }

    /** Receives a line now and then that says what the run is doing. */
    public Tck onProgress(Consumer<String> listener) {
        progress = listener;
        return this;
    }

    /**
     * Runs the checks. A live run honours {@code http_proxy}, {@code https_proxy} and {@code no_proxy} as curl does.
     *
     * @throws CannotRunException if the server cannot be reached or nothing could be judged
     */
    public Report run() {
        Instant begun = Instant.now();
        if (start.mode() == Mode.WHOLE_API) {
            ApiResults results = testApi().judged(strict, knownFailures);
            if (reportFolder != null) {
                ReportFiles.write(reportFolder, results, Timing.since(begun));
            }
            return withVerdict(results, results.whyNoVerdict());
        }
        Results results = testOne().judged(strict, knownFailures);
        if (reportFolder != null) {
            ReportFiles.write(reportFolder, results, Timing.since(begun));
        }
        return withVerdict(results, results.whyNoVerdict());
    }

    private Results testOne() {
        if (recording != null) {
            return new Session(start, progress).replay(recording);
        }
        Connection connection = connection();
        Declarations declarations = openApi == null || start.fixture()
                ? Declarations.NONE
                : OpenApiSource.read(openApi, start.url(), connection)
                        .declarations(start.plan().path());
        return new Session(settings(declarations), progress).live(connection, recordFolder);
    }

    private ApiResults testApi() {
        if (recording != null) {
            return new ApiSession(start, concurrency, progress).replay(recording);
        }
        Connection connection = connection();
        OpenApiDocument document = openApi == null ? null : OpenApiSource.read(openApi, start.url(), connection);
        return new ApiSession(settings(Declarations.NONE), concurrency, progress)
                .live(connection, document, exclusions, recordFolder);
    }

    private Connection connection() {
        return new Connection(
                headers, caCertificates, timeout, rate, maxResponseBytes, new ProxyVariables(System.getenv()));
    }

    private Settings settings(Declarations declarations) {
        Plan plan = start.plan().with(seed, budget, profile, declarations);
        return new Settings(start.mode(), start.url(), plan, strict, knownFailures, List.copyOf(headers.keySet()));
    }

    private static Report withVerdict(Report report, @Nullable String whyNoVerdict) {
        if (whyNoVerdict != null) {
            throw new CannotRunException(whyNoVerdict);
        }
        return report;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new CannotRunException(otherwise);
        }
    }
}
