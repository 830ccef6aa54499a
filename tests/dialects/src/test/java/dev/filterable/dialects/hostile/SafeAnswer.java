package dev.filterable.dialects.hostile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.dialects.Fixture;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.Queries;
import dev.filterable.rest.Responses;

/** What must hold for any query at all: rows in an envelope, or a small refusal, and never a secret. */
final class SafeAnswer {
    private static final int LARGEST_ERROR = 32 * 1024;
    private static final RequestContext CONTEXT = Fixture.CONTEXT.withCaller("admin1");

    private SafeAnswer() {}

    /** Returns whether the query was answered with rows. Any other exception than a refusal escapes. */
    static boolean check(Dialect dialect, Schema<?> schema, String rawQuery) {
        try {
            ListQuery<?> query = Queries.parse(schema, dialect, rawQuery, CONTEXT);
            // A short page keeps the time in the parsers.
            Paging paging =
                    new Paging(query.paging().offset(), 2, query.paging().mode());
            String body = Responses.json(
                    Envelope.of(Fixture.list(query.withPaging(paging))).body("http://127.0.0.1/list"));
            assertThat(rawQuery.contains("hash") || !body.contains("\"hash-"))
                    .as("no password in %s", rawQuery)
                    .isTrue();
            assertThat(query.filter().toString()).isNotEmpty();
            return true;
        } catch (InvalidFilterException refusal) {
            assertThat(refusal.status()).isIn(400, 403, 404);
            assertThat(Responses.json(Responses.error(dialect, refusal)).length())
                    .isLessThan(LARGEST_ERROR);
            return false;
        }
    }
}
