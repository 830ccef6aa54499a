package dev.filterable.tck.internal.recording;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.tck.internal.http.PageText;
import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.http.Transport;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.internal.recording.SharedText.Slice;
import dev.filterable.tck.internal.rules.Results;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Keeps each exchange and writes it as a stub that matches the raw path and query. WireMock's own recorder matches
 * decoded parameters in any order and ignores extra ones, so it would replay the wrong rows.
 */
public final class Recorder implements Transport {
    private static final int LONGEST_INLINE_BODY = 1_000;

    /** WireMock reads the shared text for each request, so a larger body with nothing to share gets its own file. */
    private static final int MOST_SHARED_BESIDE_ROWS = 256 * 1024;

    private final Transport server;
    private final RecordingFiles files;

    /** The {@code response} of each answer's stub, in the order in which the answers came. */
    private final Map<Request, List<ObjectNode>> responses = new LinkedHashMap<>();

    private final SharedText shared = new SharedText();
    private final Map<String, List<List<Slice>>> sharedBodiesByUrl = new LinkedHashMap<>();
    private final Map<String, Integer> documentNumbers = new HashMap<>();

    public Recorder(Transport server, Path folder) {
        this.server = server;
        files = new RecordingFiles(folder);
    }

    @Override
    public Reply send(Request request) {
        Reply reply = server.send(request);
        responses.computeIfAbsent(request, unused -> new ArrayList<>()).add(response(request, reply));
        return reply;
    }

    private ObjectNode response(Request request, Reply reply) {
        ObjectNode response = Json.object();
        if (reply.equals(Reply.DROPPED)) {
            return response.put("fault", "EMPTY_RESPONSE");
        }
        ObjectNode headers = response.put("status", reply.status()).putObject("headers");
        if (!reply.contentType().isEmpty()) {
            headers.put("Content-Type", reply.contentType());
        }
        if (!reply.location().isEmpty()) {
            headers.put("Location", reply.location());
        }
        // WireMock would read the headers of a templated response as templates too.
        if (reply.body().length() <= LONGEST_INLINE_BODY || (reply.contentType() + reply.location()).contains("{{")) {
            return response.put("body", reply.body());
        }
        PageText page = PageText.of(reply.body());
        if (page.gaps().stream().mapToInt(String::length).sum() > MOST_SHARED_BESIDE_ROWS) {
            int next = documentNumbers.size() + 1;
            int number = documentNumbers.computeIfAbsent(reply.body(), unused -> next);
            headers.put("Content-Encoding", "gzip");
            return response.put("bodyFileName", RecordingFiles.documentName(number));
        }
        response.put("bodyFileName", BodyTemplate.FILE).putArray("transformers").add("response-template");
        response.putObject("transformerParameters")
                .put(BodyTemplate.ANSWER_PARAMETER, share(request.target(), reply.body(), page));
        return response;
    }

    /** Returns the body's number among those of its URL. */
    private int share(String url, String body, PageText page) {
        List<List<Slice>> bodies = sharedBodiesByUrl.computeIfAbsent(url, unused -> new ArrayList<>());
        if (bodies.isEmpty()
                || !SharedText.join(shared.text(), bodies.get(bodies.size() - 1))
                        .equals(body)) {
            bodies.add(shared.add(page));
        }
        return bodies.size() - 1;
    }

    /** Replaces the kit's earlier recording in the folder, and leaves any other file alone. */
    public void write(ObjectNode settings, Results unjudged) {
        files.removeOwn();
        List<String> stubs = new ArrayList<>();
        responses.forEach((request, answers) -> stubs(request, answers).forEach(stub -> stubs.add(stub.toString())));
        TextFiles.write(files.mappings(), "{\"mappings\": [\n" + String.join(",\n", stubs) + "\n]}\n");
        if (!sharedBodiesByUrl.isEmpty()) {
            TextFiles.write(files.template(), template().source());
        }
        documentNumbers.forEach((text, number) -> files.writeDocument(number, text));
        Manifest.write(files.folder(), settings, unjudged);
    }

    private BodyTemplate template() {
        List<BodyTemplate.Body> all = new ArrayList<>();
        sharedBodiesByUrl.forEach((url, bodies) -> {
            for (int answer = 0; answer < bodies.size(); answer++) {
                all.add(BodyTemplate.Body.of(url, answer, bodies.get(answer)));
            }
        });
        return new BodyTemplate(all, shared.text().toString());
    }

    /** One stub, or a scenario if the answer changed. */
    private static List<ObjectNode> stubs(Request request, List<ObjectNode> answers) {
        // A scenario's last answer repeats, so equal answers at the end need only one stub.
        int steps = answers.size();
        while (steps > 1 && answers.get(steps - 1).equals(answers.get(steps - 2))) {
            steps--;
        }
        String identity = request.method() + " " + request.target() + " " + request.user();
        List<ObjectNode> stubs = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            ObjectNode stub = stub(uuidOf(identity + " " + step), request).set("response", answers.get(step));
            if (steps > 1) {
                stub.put("scenarioName", uuidOf(identity));
                stub.put("requiredScenarioState", step == 0 ? "Started" : "answer " + step);
                stub.put("newScenarioState", "answer " + Math.min(step + 1, steps - 1));
            }
            stubs.add(stub);
        }
        return stubs;
    }

    private static ObjectNode stub(String id, Request request) {
        ObjectNode stub = Json.object().put("id", id).put("name", request.readable());
        ObjectNode match =
                stub.putObject("request").put("method", request.method()).put("url", request.target());
        if (request.user() != null) {
            // Ahead of the stub for the same URL without a caller, which matches any headers.
            stub.put("priority", 1);
            match.putObject("headers").putObject(Request.USER_HEADER).put("equalTo", request.user());
        }
        return stub;
    }

    private static String uuidOf(String name) {
        return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
