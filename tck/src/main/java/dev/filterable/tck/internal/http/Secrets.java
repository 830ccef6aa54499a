package dev.filterable.tck.internal.http;

import dev.filterable.tck.internal.io.Json;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Blanks credentials in responses as they arrive, so that none can reach a recording, a report, a log or a filter, and
 * so that a live run and its replay see the same text.
 */
public final class Secrets {
    public static final String MARK = "[redacted]";

    private static final Pattern OPENAPI_IN_JSON = Pattern.compile("\"(?:openapi|swagger)\"\\s*+:\\s*+\"[23]\\.");
    private static final Pattern OPENAPI_IN_YAML = Pattern.compile("(?m)^(?:openapi|swagger): ++[\"']?[23]\\.");

    /** It has a value to lose, so that rows in an array with a credential's name do not go unnoticed. */
    private static final String STAND_IN_FOR_A_ROW = "{\"row\":1}";

    private final Echoes echoes;
    private final CredentialsInJson inRows;
    private final RowCache<String> cleanRows;

    Secrets(Map<String, String> headers) {
        echoes = Echoes.ofHeaders(headers);
        inRows = new CredentialsInJson(echoes, name -> false, false);
        cleanRows = new RowCache<>(inRows::blank);
    }

    /** For a response's header or an error's message. */
    String scrub(String line) {
        return echoes.blank(line);
    }

    synchronized Reply scrub(Request request, Reply reply) {
        return new Reply(reply.status(), scrub(reply.contentType()), scrub(reply.location()), body(request, reply));
    }

    private String body(Request request, Reply reply) {
        String body = reply.body();
        // An error names the filter that it refuses, and a link repeats the query. Both hold only what the kit sent.
        Predicate<String> asked = name -> request.params().stream()
                .anyMatch(param -> param.name().contains(name) || param.value().contains(name));
        if (reply.status() >= 400 && reply.status() < 500) {
            return new CredentialsInJson(echoes, asked, false).blank(body);
        }
        PageText page = cleanRows.cut(body);
        // Some servers answer OPTIONS with the list itself.
        if (request.method().equals("OPTIONS") && page.rows().isEmpty()) {
            return new CredentialsInJson(echoes, name -> false, true).blank(body);
        }
        String envelope = page.with(Collections.nCopies(page.rows().size(), STAND_IN_FOR_A_ROW));
        if (!Json.parse(envelope).isObject()) {
            boolean document = reply.status() == 200
                    && !reply.isHtml()
                    && OPENAPI_IN_YAML.matcher(body).find();
            return document ? echoes.blank(body) : inRows.blank(body);
        }
        if (OPENAPI_IN_JSON.matcher(envelope).find()) {
            return new CredentialsInJson(echoes, name -> false, true).blank(body);
        }
        List<String> rows = page.rows().stream().map(cleanRows::valueOf).toList();
        String withCleanRows = rows.equals(page.rows()) ? body : page.with(rows);
        var inEnvelope = new CredentialsInJson(echoes, reply.status() == 200 ? asked : name -> false, false);
        return inEnvelope.blank(envelope).equals(envelope) ? withCleanRows : inEnvelope.blank(withCleanRows);
    }
}
