package dev.filterable.internal.nautobot;

import dev.filterable.Field;
import dev.filterable.InvalidFilterException;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.internal.dialect.DialectRules;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.request.PagingParameters;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.internal.util.Names;
import dev.filterable.internal.util.Suggestions;
import dev.filterable.internal.write.DialectWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** The Nautobot dialect. */
public final class NautobotRules implements DialectRules {
    private static final PagingParameters PAGING =
            PagingParameters.NONE.withOffset("offset").withSize("limit").withOrder("sort");
    private static final PagingParameters PAGING_WITH_ORDERING = PAGING.withOrder("ordering");

    private static final int MOST_MESSAGES = 25;

    /** The REST framework's key for faults that belong to no parameter. */
    private static final String WHOLE_REQUEST = "non_field_errors";

    @Override
    public ListQuery<Object> parse(Request request) {
        return new NautobotParser(request).parse();
    }

    @Override
    public PagingParameters paging(Request request) {
        // A field of that name keeps its meaning.
        return Members.find(request.schema(), "ordering", request.access()) != null ? PAGING : PAGING_WITH_ORDERING;
    }

    @Override
    public DialectWriter writer() {
        return new NautobotWriter();
    }

    @Override
    public void describe(ApiDocument document) {
        NautobotOpenApi.describe(document);
    }

    @Override
    public void describeRow(ApiDocument document) {
        NautobotOpenApi.describeRow(document);
    }

    @Override
    public Map<String, Object> error(InvalidFilterException fault) {
        List<Problem> problems = oneOfEachKeyFirst(fault.problems());
        Map<String, List<String>> messages = new LinkedHashMap<>();
        for (Problem problem : problems.subList(0, Math.min(problems.size(), MOST_MESSAGES))) {
            String key = problem.parameter().isEmpty() ? WHOLE_REQUEST : Excerpt.cut(problem.parameter());
            messages.computeIfAbsent(key, unused -> new ArrayList<>()).addAll(messagesOf(problem));
        }
        if (problems.size() > MOST_MESSAGES) {
            messages.computeIfAbsent(WHOLE_REQUEST, unused -> new ArrayList<>())
                    .add((problems.size() - MOST_MESSAGES) + " more problems are not shown.");
        }
        return new LinkedHashMap<>(messages);
    }

    /** Keeps the many bad values of one key from crowding the other keys out of the body. */
    private static List<Problem> oneOfEachKeyFirst(List<Problem> problems) {
        Set<String> keys = new HashSet<>();
        List<Problem> ordered = new ArrayList<>();
        List<Problem> further = new ArrayList<>();
        for (Problem problem : problems) {
            (keys.add(problem.parameter()) ? ordered : further).add(problem);
        }
        ordered.addAll(further);
        return ordered;
    }

    /** Clients match the wording for an unknown filter, so any advice goes into a second message. */
    private static List<String> messagesOf(Problem problem) {
        String suggestion = Suggestions.atEndOf(problem.message());
        return switch (problem.code()) {
            case UNKNOWN_FIELD ->
                suggestion.isEmpty() ? List.of(NautobotName.UNKNOWN) : List.of(NautobotName.UNKNOWN, suggestion);
            case UNSUPPORTED_LOOKUP -> List.of(NautobotName.UNKNOWN, problem.message());
            default -> List.of(problem.message());
        };
    }

    @Override
    public Map<String, Object> options(
            Map<String, Object> body, Schema<Object> schema, RequestContext context, boolean mayCreate) {
        if (mayCreate) {
            Map<String, Object> fields = new LinkedHashMap<>();
            for (Field<Object, ?> field : schema.fields()) {
                if (context.access().sees(field) && !field.isImplemented()) {
                    fields.put(field.name(), describe(field));
                }
            }
            body.put("actions", Map.of("POST", fields));
        }
        return body;
    }

    private static Map<String, Object> describe(Field<Object, ?> field) {
        Map<String, Object> description = new LinkedHashMap<>();
        description.put(
                "type",
                switch (field.kind()) {
                    case TEXT, UUID, ADDRESS, NETWORK -> "string";
                    case ENUM -> "choice";
                    case INTEGER -> "integer";
                    case DECIMAL -> "decimal";
                    case BOOLEAN -> "boolean";
                    case DATE -> field.type().standardText() == null ? "date" : "string";
                    case INSTANT -> "datetime";
                    case JSON -> "field";
                });
        description.put("label", Members.label(field));
        if (field.kind() == Kind.ENUM) {
            description.put(
                    "choices",
                    field.type().choices().stream().map(NautobotRules::choice).toList());
        }
        return description;
    }

    private static Map<String, String> choice(String value) {
        Map<String, String> choice = new LinkedHashMap<>();
        choice.put("value", value);
        choice.put("display", Names.label(value));
        return choice;
    }
}
