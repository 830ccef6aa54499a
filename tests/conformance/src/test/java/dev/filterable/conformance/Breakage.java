package dev.filterable.conformance;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One deliberately broken server: a fault put in front of the correct inventory sample.
 *
 * @param rule the rule that must catch it, with its dialect
 * @param collection where an any-data run can see the fault, or null if only the fixture can
 */
record Breakage(String rule, @Nullable String collection, String description, UnaryOperator<Api> fault) {
    String dialect() {
        return rule.substring(0, rule.indexOf('.'));
    }

    @Override
    public String toString() {
        return rule + ": " + description;
    }

    /** Gives the answer of a corrected request, less the rows in which a member is null. */
    static Api droppingNulls(Api api, String member, String... totals) {
        return api.editing((call, body) -> {
            ArrayNode rows = Response.rowsOf(body);
            int before = rows.size();
            rows.removeIf(row -> row.path(member).isNull());
            Stream.of(totals).forEach(total -> add(body, total, rows.size() - before));
        });
    }

    /** Lists the first row twice, as a join without DISTINCT would. */
    static Api repeatingARow(Api api, String... totals) {
        return api.editing((call, body) -> {
            ArrayNode rows = Response.rowsOf(body);
            if (!rows.isEmpty()) {
                rows.insert(0, rows.get(0));
                Stream.of(totals).forEach(total -> add(body, total, 1));
            }
        });
    }

    static void add(ObjectNode body, String member, int change) {
        if (body.has(member)) {
            body.put(member, body.path(member).asInt() + change);
        }
    }

    static Api crashing() {
        return call -> new Response(500, Map.of("Content-Type", "text/html"), "<h1>Server Error</h1>");
    }

    /** Answers every refusal in another way. */
    static Api onRefusal(Api api, Api instead) {
        return call -> {
            Response response = api.answer(call);
            return response.status() == 400 ? instead.answer(call) : response;
        };
    }

    static Api answering(int status, String body) {
        return call -> Response.json(status, body);
    }

    static String shifted(String number, int change) {
        return number.matches("[1-9]\\d{0,8}") ? String.valueOf(Integer.parseInt(number) + change) : number;
    }
}
