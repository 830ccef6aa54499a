package dev.filterable.tck.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.tck.internal.anydata.Plan;
import dev.filterable.tck.internal.dialect.Dialects;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.model.Declarations;
import dev.filterable.tck.internal.model.Profile;
import dev.filterable.tck.internal.recording.Manifest;
import dev.filterable.tck.result.CannotRunException;
import java.net.URI;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What a recording must keep for its replay to send the same requests and reach the same verdicts. */
public record Settings(
        Mode mode, URI url, Plan plan, boolean strict, Set<String> knownFailures, List<String> headerNames) {

    /** The defaults for a live run. */
    public static Settings of(Mode mode, String dialect, URI given) {
        if (mode == Mode.FIXTURE) {
            Dialects.named(dialect).requireFixture();
        }
        URI url = Urls.withoutQuery(given);
        // Only the day is kept, so that recording the same server twice gives the same files.
        Instant today = Instant.now().truncatedTo(ChronoUnit.DAYS);
        Plan plan = new Plan(
                Dialects.named(dialect).name(),
                Urls.path(url),
                1,
                today,
                0,
                Profile.NONE,
                Declarations.NONE,
                Plan.LATEST_REVISION);
        return new Settings(mode, url, plan, false, Set.of(), List.of());
    }

    public static Settings recordedIn(Path folder) {
        JsonNode json = Manifest.read(folder).json();
        try {
            URI url = Urls.withoutQuery(URI.create(json.path("url").asText()));
            Plan plan = new Plan(
                    Dialects.named(json.path("dialect").asText()).name(),
                    Urls.path(url),
                    json.path("seed").asLong(),
                    Instant.parse(json.path("day").asText()),
                    json.path("budget").asInt(),
                    Profile.of(json.path("profile"), "The recording's profile"),
                    Declarations.of(json.path("openapi")),
                    json.path("planRevision").asInt(Plan.FIRST_REVISION));
            return new Settings(
                    Mode.labelled(json.path("mode").asText()),
                    url,
                    plan,
                    json.path("strict").asBoolean(),
                    new TreeSet<>(Json.texts(json.path("knownFailures"))),
                    Json.texts(json.path("headerNames")));
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new CannotRunException("The settings in " + folder + " are damaged. Record again.", e);
        }
    }

    public boolean fixture() {
        return mode == Mode.FIXTURE;
    }

    /** The settings for one collection of a whole API. */
    Settings forCollection(String path, Declarations declarations) {
        Plan own = new Plan(
                plan.dialect(),
                path,
                plan.seed(),
                plan.now(),
                plan.budget(),
                plan.profile(),
                declarations,
                plan.revision());
        return new Settings(
                Mode.ANY_DATA, URI.create(Urls.origin(url) + path), own, strict, knownFailures, headerNames);
    }

    ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("dialect", plan.dialect())
                .put("mode", mode.label())
                .put("url", url.toString())
                .put("seed", plan.seed())
                .put("day", plan.now().toString())
                .put("budget", plan.budget())
                .put("planRevision", plan.revision())
                .put("strict", strict);
        json.set("knownFailures", Json.tree(knownFailures));
        json.set("headerNames", Json.tree(headerNames));
        json.set("profile", plan.profile().toJson());
        json.set("openapi", plan.declarations().toJson());
        return json;
    }
}
