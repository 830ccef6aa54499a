package dev.filterable.rest;

import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.internal.dialect.DialectRules;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.util.Json;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bodies that a list endpoint sends besides its {@link Envelope}. */
public final class Responses {
    private Responses() {}

    /** Returns a dialect's error body, to send with {@link InvalidFilterException#status}. */
    public static Map<String, Object> error(Dialect dialect, InvalidFilterException fault) {
        DialectRules rules = Dialects.rulesOf(dialect);
        return fault.problems().stream().allMatch(Responses::isMissingRow)
                ? rules.rowNotFound(fault)
                : rules.error(fault);
    }

    private static boolean isMissingRow(Problem problem) {
        return problem.code() == Problem.Code.PAGE_NOT_FOUND
                && problem.parameter().isEmpty();
    }

    /**
     * Returns a dialect's answer to OPTIONS on a collection.
     *
     * @param mayCreate whether the caller may create rows, without which Nautobot lists no choices
     */
    public static Map<String, Object> options(
            Dialect dialect, Schema<?> schema, RequestContext context, boolean mayCreate) {
        return Dialects.rulesOf(dialect).options(Members.erased(schema), context, mayCreate);
    }

    /** Writes a body as JSON, for a server with no JSON library. An object of another class is written as its text. */
    public static String json(Map<String, ? extends @Nullable Object> body) {
        return Json.write(body);
    }
}
