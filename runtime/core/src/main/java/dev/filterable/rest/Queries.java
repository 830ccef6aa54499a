package dev.filterable.rest;

import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.internal.parse.Members;
import dev.filterable.internal.parse.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads query strings. The generated {@code parse} and {@code validate} methods call this class. */
public final class Queries {
    private Queries() {}

    /**
     * Reads a request.
     *
     * @param rawQuery the query string, still encoded and without its {@code ?}; null counts as empty
     * @throws InvalidFilterException with all that is wrong
     */
    @SuppressWarnings("unchecked") // The query is built from the members of this very schema.
    public static <T> ListQuery<T> parse(
            Schema<T> schema, Dialect dialect, @Nullable String rawQuery, RequestContext context) {
        Request request = new Request(Members.erased(schema), dialect, rawQuery == null ? "" : rawQuery, context);
        return (ListQuery<T>) Dialects.rulesOf(dialect).parse(request);
    }

    /** Returns all that is wrong with a request: nothing, if {@link #parse} accepts it. */
    public static List<Problem> validate(
            Schema<?> schema, Dialect dialect, @Nullable String rawQuery, RequestContext context) {
        try {
            parse(schema, dialect, rawQuery, context);
            return List.of();
        } catch (InvalidFilterException invalid) {
            return invalid.problems();
        }
    }
}
