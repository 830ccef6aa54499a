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
import dev.filterable.tck.internal.http.SeenCredentials;
import dev.filterable.tck.internal.http.Transport;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.protocol.Client;
import dev.filterable.tck.internal.recording.Manifest;
import dev.filterable.tck.internal.recording.NotRecordedException;
import dev.filterable.tck.internal.recording.Recorder;
import dev.filterable.tck.internal.recording.Recording;
import dev.filterable.tck.internal.recording.StoredResults;
import dev.filterable.tck.internal.rules.Curl;
import dev.filterable.tck.internal.rules.Results;
import dev.filterable.tck.internal.rules.Scorecard;
import dev.filterable.tck.result.CannotRunException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the checks on one collection or on the fixture. Its results are not yet judged, and may be incomplete. */
public record Session(Settings settings, Consumer<String> progress) {
    private static final Duration BETWEEN_SIGNS_OF_LIFE = Duration.ofSeconds(3);

    public Results live(Connection connection, @Nullable Path recordFolder) {
        Transport server = new HttpTransport(Urls.origin(settings.url()), connection);
        if (recordFolder == null) {
            return check(server);
        }
        Recorder recorder = new Recorder(server, recordFolder);
        Results results = check(recorder);
        recorder.write(settings.toJson(), results);
        return results;
    }

    public Results replay(Path folder) {
        Manifest manifest = Manifest.read(folder);
        if (manifest.holdsResults() && !manifest.isFromThisKit()) {
            return stored(manifest);
        }
        try (Recording recording = Recording.serve(folder)) {
            return manifest.holdsResults() ? repeat(manifest, recording) : repeatVersion1(recording);
        }
    }

    private Results repeatVersion1(Recording recording) {
        SeenCredentials credentials = new SeenCredentials(recording);
        Results results = check(credentials);
        return StoredResults.rewritten(results, credentials.cleaner());
    }

    private Results repeat(Manifest manifest, Recording recording) {
        if (!manifest.isIntact()) {
            return check(recording);
        }
        // Two builds with one version number may still ask different questions.
        return checkIfRecorded(recording, manifest.results().requests()).orElseGet(() -> stored(manifest));
    }

    private static Results stored(Manifest manifest) {
        if (!manifest.isIntact()) {
            throw new CannotRunException("The files in " + manifest.folder() + " have changed since kit "
                    + Texts.excerpt(manifest.kit(), 40) + " recorded them. Restore them, or record again.");
        }
        return StoredResults.withNote(
                manifest.results(),
                "These are the results that kit " + Texts.excerpt(manifest.kit(), 40) + " stored in the recording."
                        + " The checks were not repeated, because this kit may ask other questions.");
    }

    /** Empty if the checks turn out to ask for other things than the recorded run did. */
    private Optional<Results> checkIfRecorded(Recording recording, int recordedRequests) {
        try {
            Results results = check(recording);
            boolean sameQuestions = !recording.missedARequest() && results.requests() == recordedRequests;
            return sameQuestions ? Optional.of(results) : Optional.empty();
        } catch (CannotRunException e) {
            if (recording.missedARequest()) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private Results check(Transport transport) {
        Plan plan = settings.plan();
        Dialect dialect = Dialects.named(plan.dialect());
        Scorecard scorecard = new Scorecard(dialect.name(), settings.fixture() || plan.isFirstRevision());
        Client client = new Client(showingProgress(transport), dialect.protocol(), scorecard, settings.fixture());
        try {
            if (settings.fixture()) {
                new FixtureRun(dialect.name(), dialect.requireFixture(), plan.path(), client, progress).run();
            } else {
                new AnyDataRun(plan, dialect, client, progress).run();
            }
        } catch (NotRecordedException e) {
            scorecard.notRecorded("envelope", e.getMessage());
        }
        return results(scorecard, client.sent());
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

    private Results results(Scorecard scorecard, int requests) {
        Curl curl = new Curl(Urls.origin(settings.url()), settings.headerNames());
        return scorecard.results(
                settings.mode().label(), settings.url(), settings.plan().seed(), requests, curl);
    }
}
