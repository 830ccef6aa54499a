package dev.filterable.tck.internal.probe;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.rules.Topic;
import java.util.List;
import java.util.function.Predicate;

/** A request that the server must refuse, and what the body must then say. */
public record Refusal(
        String rule,
        List<Param> params,
        int status,
        Demand demand,
        Predicate<JsonNode> body,
        String says,
        Topic topic) {
    /** How firmly the specification asks for the refusal. */
    public enum Demand {
        REQUIRED,
        /** Advice, though nothing lets the server ignore the filter and list every row. */
        UNLESS_IGNORED,
        /** Only our decision, or a request whose answer misleads no one, such as an operator too many. */
        ADVICE
    }

    public static Refusal of(String rule, Demand demand, List<Param> params) {
        return new Refusal(rule, params, 400, demand, body -> true, "", Topic.NONE);
    }

    public static Refusal required(String rule, String name, Object value) {
        return of(rule, Demand.REQUIRED, Param.list(name, value));
    }

    public static Refusal unlessIgnored(String rule, String name, Object value) {
        return of(rule, Demand.UNLESS_IGNORED, Param.list(name, value));
    }

    public static Refusal advised(String rule, String name, Object value) {
        return of(rule, Demand.ADVICE, Param.list(name, value));
    }

    public Refusal withStatus(int other) {
        return new Refusal(rule, params, other, demand, body, says, topic);
    }

    public Refusal saying(String description, Predicate<JsonNode> test) {
        return new Refusal(rule, params, status, demand, test, description, topic);
    }

    public Refusal about(Topic other) {
        return new Refusal(rule, params, status, demand, body, says, other);
    }
}
