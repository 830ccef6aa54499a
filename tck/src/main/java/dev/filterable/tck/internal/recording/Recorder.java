package dev.filterable.tck.internal.recording;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.http.Transport;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.result.CannotRunException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Keeps each exchange and writes it as a stub that matches the raw path and query. WireMock's own recorder matches
 * decoded parameters in any order and ignores extra ones, so it would replay the wrong rows.
 */
public final class Recorder implements Transport {
    private static final Pattern OWN_FILE = Pattern.compile("tck-[0-9a-f]{20}-\\d+\\.json");

    private final Transport server;
    private final Path folder;
    private final Map<Request, List<Reply>> exchanges = new LinkedHashMap<>();

    public Recorder(Transport server, Path folder) {
        this.server = server;
        this.folder = folder;
    }

    @Override
    public Reply send(Request request) {
        Reply reply = server.send(request);
        List<Reply> replies = exchanges.computeIfAbsent(request, unused -> new ArrayList<>());
        boolean repeated = !replies.isEmpty() && replies.get(replies.size() - 1).equals(reply);
        replies.add(repeated ? replies.get(replies.size() - 1) : reply);
        return reply;
    }

    /** Replaces the kit's earlier mappings in the folder, and leaves any other file alone. */
    public void write(ObjectNode settings) {
        Path mappings = folder.resolve(Recording.MAPPINGS);
        removeOwnFiles(mappings);
        exchanges.forEach((request, replies) -> {
            // A scenario's last answer repeats, so equal answers at the end need only one stub.
            int steps = replies.size();
            while (steps > 1 && replies.get(steps - 1).equals(replies.get(steps - 2))) {
                steps--;
            }
            String name = "tck-" + digest(request);
            for (int step = 0; step < steps; step++) {
                ObjectNode stub = stub(name + "-" + step, request, replies.get(step));
                if (steps > 1) {
                    stub.put("scenarioName", name);
                    stub.put("requiredScenarioState", step == 0 ? "Started" : "answer " + step);
                    stub.put("newScenarioState", "answer " + Math.min(step + 1, steps - 1));
                }
                TextFiles.write(mappings.resolve(name + "-" + step + ".json"), Json.pretty(stub));
            }
        });
        ObjectNode manifest = Json.object().put("version", Recording.VERSION);
        TextFiles.write(folder.resolve(Recording.MANIFEST), Json.pretty(manifest.setAll(settings)));
    }

    private static ObjectNode stub(String name, Request request, Reply reply) {
        ObjectNode stub = Json.object();
        stub.put(
                "id",
                UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString());
        stub.put("name", request.readable());
        ObjectNode match =
                stub.putObject("request").put("method", request.method()).put("url", request.target());
        if (request.user() != null) {
            // Ahead of the stub for the same URL without a caller, which matches any headers.
            stub.put("priority", 1);
            match.putObject("headers").putObject(Request.USER_HEADER).put("equalTo", request.user());
        }
        ObjectNode response = stub.putObject("response");
        if (reply.equals(Reply.DROPPED)) {
            response.put("fault", "EMPTY_RESPONSE");
        } else {
            ObjectNode headers = response.put("status", reply.status()).putObject("headers");
            if (!reply.contentType().isEmpty()) {
                headers.put("Content-Type", reply.contentType());
            }
            if (!reply.location().isEmpty()) {
                headers.put("Location", reply.location());
            }
            response.put("body", reply.body());
        }
        stub.putObject("metadata").putObject("filterableTck").put("version", Recording.VERSION);
        return stub;
    }

    private static String digest(Request request) {
        String identity = request.method() + " " + request.target() + " " + Objects.toString(request.user(), "");
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(identity.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, 10);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void removeOwnFiles(Path mappings) {
        if (!Files.isDirectory(mappings)) {
            return;
        }
        try (Stream<Path> files = Files.list(mappings)) {
            for (Path file : files.toList()) {
                if (OWN_FILE.matcher(String.valueOf(file.getFileName())).matches()) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw new CannotRunException("Cannot replace the recording in " + mappings + ": " + e, e);
        }
    }
}
