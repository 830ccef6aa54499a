package dev.filterable.tck.internal.run;

import dev.filterable.tck.internal.anydata.AnyDataRun;
import dev.filterable.tck.internal.anydata.Plan;
import dev.filterable.tck.internal.dialect.Dialect;
import dev.filterable.tck.internal.dialect.Dialects;
import dev.filterable.tck.internal.fixture.FixtureRun;
import dev.filterable.tck.internal.http.Connection;
import dev.filterable.tck.internal.http.HttpTransport;
import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.http.Transport;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.protocol.Client;
import dev.filterable.tck.internal.recording.NotRecordedException;
import dev.filterable.tck.internal.recording.Recorder;
import dev.filterable.tck.internal.recording.Recording;
import dev.filterable.tck.internal.report.ReportFiles;
import dev.filterable.tck.internal.report.Timing;
import dev.filterable.tck.internal.rules.Curl;
import dev.filterable.tck.internal.rules.Results;
import dev.filterable.tck.internal.rules.Scorecard;
import dev.filterable.tck.result.CannotRunException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the checks over a transport, and writes what was asked for. */
public record Session(Settings settings, Consumer<String> progress, @Nullable Path reportFolder) {
    private static final Duration BETWEEN_SIGNS_OF_LIFE = Duration.ofSeconds(3);

    public Results live(Connection connection, @Nullable Path recordFolder) {
        return requireComplete(liveEvenIfIncomplete(connection, recordFolder));
    }

    public Results replay(Path folder) {
        return requireComplete(replayEvenIfIncomplete(folder));
    }

    /** Leaves {@link Results#whyIncomplete} to the caller. It still throws if the server cannot be tested at all. */
    public Results liveEvenIfIncomplete(Connection connection, @Nullable Path recordFolder) {
        Instant start = Instant.now();
        Transport server = new HttpTransport(Urls.origin(settings.url()), connection);
        if (recordFolder == null) {
            return finish(check(server), start);
        }
        Recorder recorder = new Recorder(server, recordFolder);
        Client client = check(recorder);
        recorder.write(settings.toJson());
        return finish(client, start);
    }

    /** Leaves {@link Results#whyIncomplete} to the caller. It still throws if the recording cannot be used. */
    public Results replayEvenIfIncomplete(Path folder) {
        Instant start = Instant.now();
        try (Recording recording = Recording.serve(folder)) {
            return finish(check(recording), start);
        }
    }

    private Client check(Transport transport) {
        Plan plan = settings.plan();
        Dialect dialect = Dialects.named(plan.dialect());
        Scorecard scorecard = new Scorecard(dialect.name(), settings.fixture() || plan.isFirstRevision());
        Client client = new Client(showingProgress(transport), dialect.protocol(), scorecard, settings.fixture());
        try {
            if (settings.fixture()) {
                new FixtureRun(dialect.name(), dialect.fixture(), plan.path(), client, progress).run();
            } else {
                new AnyDataRun(plan, dialect, client, progress).run();
            }
        } catch (NotRecordedException e) {
            scorecard.notRecorded("envelope", e.getMessage());
        }
        return client;
    }

    private Transport showingProgress(Transport transport) {
        return new Transport() {
            private long lastShown = System.nanoTime();
            private int sent;

            @Override
            public Reply send(Request request) {
                if (System.nanoTime() - lastShown > BETWEEN_SIGNS_OF_LIFE.toNanos()) {
                    lastShown = System.nanoTime();
                    progress.accept("  " + sent + " requests so far");
                }
                sent++;
                return transport.send(request);
            }
        };
    }

    private Results finish(Client client, Instant start) {
        Curl curl = new Curl(Urls.origin(settings.url()), settings.headerNames());
        Results results = client.scorecard()
                .results(settings.mode(), settings.url(), settings.plan().seed(), client.sent(), curl)
                .judged(settings.strict(), settings.knownFailures());
        if (reportFolder != null) {
            ReportFiles.write(reportFolder, results, Timing.since(start), whyNoVerdict(results));
        }
        return results;
    }

    private static Results requireComplete(Results results) {
        String why = whyNoVerdict(results);
        if (why != null) {
            throw new CannotRunException(why);
        }
        return results;
    }

    /** The failures of an incomplete run stand, but it cannot be called a success. */
    private static @Nullable String whyNoVerdict(Results results) {
        return results.conforms() ? results.whyIncomplete() : null;
    }
}
