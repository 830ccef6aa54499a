package dev.filterable.dialects;

import dev.filterable.Dialect;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One request of the fixture with its right answer: {@code ids} if the status is 200. */
public record Case(
        String id,
        Dialect dialect,
        String collection,
        List<List<String>> params,
        String user,
        int status,
        List<Long> ids,
        boolean ordered,
        boolean paged) {
    private static final JsonMapper JSON = new JsonMapper();

    public static List<Case> all() {
        return Arrays.stream(Dialect.values())
                .flatMap(dialect -> of(dialect).stream())
                .toList();
    }

    public static List<Case> of(Dialect dialect) {
        String file = "/cases/" + dialect.name().toLowerCase(Locale.ROOT) + ".jsonl";
        try (var lines = new BufferedReader(
                new InputStreamReader(Case.class.getResourceAsStream(file), StandardCharsets.UTF_8))) {
            return lines.lines().map(line -> read(dialect, JSON.readTree(line))).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Case read(Dialect dialect, JsonNode json) {
        return new Case(
                json.get("id").asString(),
                dialect,
                json.get("collection").asString(),
                json.get("params")
                        .valueStream()
                        .map(pair -> List.of(pair.get(0).asString(), pair.get(1).asString()))
                        .toList(),
                json.has("user") ? json.get("user").asString() : null,
                json.path("status").asInt(200),
                json.path("ids").valueStream().map(JsonNode::asLong).toList(),
                json.path("ordered").asBoolean(false),
                json.path("paged").asBoolean(false));
    }

    /** Returns this case with the names and values of its parameters changed. */
    public Case withEachText(UnaryOperator<String> change) {
        List<List<String>> changed =
                params.stream().map(pair -> pair.stream().map(change).toList()).toList();
        return new Case(id, dialect, collection, changed, user, status, ids, ordered, paged);
    }

    /** Returns the encoded query string, which asks for one big page unless the case is about paging. */
    public String query() {
        List<List<String>> all = new ArrayList<>(params);
        for (List<String> pair : paged ? List.<List<String>>of() : bigPage()) {
            if (params.stream().noneMatch(own -> own.get(0).equals(pair.get(0)))) {
                all.add(pair);
            }
        }
        return all.stream()
                .map(pair -> encode(pair.get(0)) + "=" + encode(pair.get(1)))
                .collect(Collectors.joining("&"));
    }

    private List<List<String>> bigPage() {
        return switch (dialect) {
            case AWX -> List.of(List.of("page_size", "200"));
            case CONCRETE -> List.of(List.of("c_resp_nested", "false"));
            case NAUTOBOT, MANAGEIQ, BLUECAT -> List.of(List.of("limit", "1000"));
        };
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        return id + " " + collection + " " + params;
    }
}
