package dev.filterable.tck.internal.recording;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.rules.ApiResults;
import dev.filterable.tck.internal.rules.ApiResults.Untested;
import dev.filterable.tck.internal.rules.Results;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/**
 * The lists of a whole API, as the {@code recording.json} of its recording holds them. Each collection has an ordinary
 * recording in a folder of its own.
 */
public record ApiRecording(List<String> collections, List<Untested> untested, int requestsToFind, List<String> notes) {
    public static ApiRecording of(ApiResults results) {
        return new ApiRecording(
                results.collections().stream().map(Results::path).toList(),
                results.untested(),
                results.requestsToFind(),
                results.runNotes());
    }

    public static ApiRecording read(Path folder) {
        JsonNode api = Manifest.read(folder).json().path("api");
        List<Untested> untested = api.path("untested")
                .valueStream()
                .map(list -> new Untested(
                        list.path("path").asText(),
                        list.path("why").asText(),
                        list.path("error").asBoolean()))
                .toList();
        return new ApiRecording(
                Json.texts(api.path("collections")),
                untested,
                api.path("requestsToFind").asInt(),
                Json.texts(api.path("notes")));
    }

    /** The name is safe on every file system, and the hash keeps apart the paths that would otherwise share it. */
    public static Path folderOf(Path recording, String path) {
        String words = path.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
        String lastWords = words.substring(Math.max(0, words.length() - 60));
        return recording
                .resolve("collections")
                .resolve(lastWords + "-" + HexFormat.of().toHexDigits(path.hashCode()));
    }

    public void write(Path folder, ObjectNode settings) {
        new RecordingFiles(folder).removeOwn();
        Manifest.writeForApi(folder, settings, Json.tree(this));
    }
}
