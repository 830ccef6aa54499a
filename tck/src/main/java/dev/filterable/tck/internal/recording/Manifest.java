package dev.filterable.tck.internal.recording;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.internal.rules.Results;
import dev.filterable.tck.result.CannotRunException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** A recording's {@code recording.json}: the settings of its run and, since version 2, the run's results. */
public record Manifest(Path folder, JsonNode json) {
    static final int VERSION = 2;

    private static final String FILE = "recording.json";
    private static final String THIS_KIT =
            Objects.requireNonNullElse(Manifest.class.getPackage().getImplementationVersion(), "unreleased");

    public static Manifest read(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.isRegularFile(file)) {
            throw notARecording(folder, FILE);
        }
        JsonNode json = Json.parse(TextFiles.read(file));
        if (!json.path("version").isInt()) {
            throw new CannotRunException(file + " is damaged. Record again.");
        }
        if (json.path("version").asInt() > VERSION) {
            throw new CannotRunException(
                    file + " has format version " + json.path("version") + ". Use a newer kit to replay it.");
        }
        if (!json.has("api") && !Files.isDirectory(folder.resolve(RecordingFiles.MAPPINGS))) {
            throw notARecording(folder, RecordingFiles.MAPPINGS);
        }
        return new Manifest(folder, json);
    }

    private static CannotRunException notARecording(Path folder, String lacking) {
        return new CannotRunException(
                folder + " is not a recording: it lacks " + lacking + ". Make one with --record.");
    }

    /** The mappings must be in the folder by now. */
    static void write(Path folder, ObjectNode settings, Results unjudged) {
        JsonNode results = StoredResults.toJson(unjudged);
        ObjectNode json = startingWith(settings);
        json.put("digest", new RecordingFiles(folder).digestWith(results.toString()));
        json.set("results", results);
        TextFiles.write(folder.resolve(FILE), Json.pretty(json));
    }

    static void writeForApi(Path folder, ObjectNode settings, JsonNode api) {
        TextFiles.write(folder.resolve(FILE), Json.pretty(startingWith(settings).set("api", api)));
    }

    private static ObjectNode startingWith(ObjectNode settings) {
        return Json.object().put("version", VERSION).put("kit", THIS_KIT).setAll(settings);
    }

    public boolean holdsResults() {
        return json.path("version").asInt() > 1;
    }

    /** The release that made the recording. */
    public String kit() {
        return json.path("kit").asText();
    }

    public boolean isFromThisKit() {
        return kit().equals(THIS_KIT);
    }

    /** Whether the mappings, the bodies and the results are those that were recorded. */
    public boolean isIntact() {
        String digest =
                new RecordingFiles(folder).digestWith(json.path("results").toString());
        return digest.equals(json.path("digest").asText());
    }

    /** The results, before {@code --strict} and the known failures were applied. */
    public Results results() {
        try {
            return StoredResults.of(json.path("results"));
        } catch (IllegalArgumentException e) {
            throw new CannotRunException(
                    "This kit cannot read the results in " + folder.resolve(FILE) + ". Use a newer kit to replay it.",
                    e);
        }
    }
}
