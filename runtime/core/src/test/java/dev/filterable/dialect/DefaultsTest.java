package dev.filterable.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.filterable.Access;
import dev.filterable.Counting;
import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Lookup;
import dev.filterable.Paging;
import dev.filterable.QueryDialect;
import dev.filterable.RelationRead;
import dev.filterable.RequestContext;
import dev.filterable.RowUrls;
import dev.filterable.UnwritableQueryException;
import dev.filterable.rest.Dialects;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.OpenApi;
import dev.filterable.rest.Queries;
import dev.filterable.rest.Responses;
import dev.filterable.rest.SingleRows;
import java.net.URL;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a dialect gets that implements nothing but its parser, and what it may replace. */
class DefaultsTest {
    private static final String URL = "http://host/racks";
    private static final RequestContext FEW_MEMBERS =
            RequestContext.defaults().withAccess(Access.only(Racks.UNITS, Racks.ROOM));

    private static class Minimal implements QueryDialect {
        @Override
        public String id() {
            return "minimal";
        }

        @Override
        public void parse(DialectRequest request) {
            request.readPageSize("top", 2, 50);
            request.readOffset("skip");
            request.read("sort", path -> request.orderBy(path, false));
            request.readRest((name, value) -> request.where(request.field(name).test(Lookup.EXACT, value)));
        }
    }

    private static final class Customized extends Minimal {
        @Override
        public boolean usesCamelCase() {
            return true;
        }

        @Override
        public Map<String, Object> envelope(DialectPage page) {
            Map<String, Object> body = new LinkedHashMap<>();
            body.put("next", page.hasNext() ? page.linkWith("skip", page.offset() + page.limit()) : null);
            body.put("value", page.rows());
            return body;
        }

        @Override
        public ErrorBody error(InvalidFilterException fault) {
            return ErrorBody.json(Map.of("error", fault.getMessage()));
        }

        @Override
        public void describe(DialectDocument document) {
            document.parameter("sort", "The field to order by.", Map.of("type", "string", "enum", List.of("id")));
        }
    }

    private static String answer(QueryDialect dialect, String rawQuery) {
        ListQuery<Racks.Rack> query = Queries.parse(Racks.SCHEMA, dialect, rawQuery, FEW_MEMBERS);
        return Responses.json(Envelope.of(InMemory.list(query, Racks.ROWS)).body(URL));
    }

    @Test
    void theEnvelopeShowsOnlyWhatTheCallerMaySee() {
        assertThat(answer(new Minimal(), "unit_count=12"))
                .isEqualTo(
                        "{\"total\":1,\"offset\":0,\"limit\":2,\"results\":[{\"id\":2,\"unit_count\":12,\"room\":{\"id\":2}}]}");
        assertThat(answer(new Customized(), "top=1&sort=unitCount"))
                .isEqualTo(
                        "{\"next\":\"http://host/racks?top=1&sort=unitCount&skip=1\",\"value\":[{\"id\":2,\"unitCount\":12,\"room\":{\"id\":2}}]}");
    }

    @Test
    void theQueryCarriesItsRequestAndTheRelationsToLoad() {
        Minimal dialect = new Minimal();
        ListQuery<Racks.Rack> query =
                Queries.parse(Racks.SCHEMA, dialect, "id=1", FEW_MEMBERS).and(Filter.always());
        assertThat(query.origin()).isNull();
        assertThat(query.source().dialect()).isSameAs(dialect);
        assertThat(query.source().rawQuery()).isEqualTo("id=1");
        assertThat(query.relationsRead()).containsExactly(new RelationRead(Racks.ROOM, false, List.of()));
    }

    @Test
    void errorsAreProblemDetails() {
        Minimal dialect = new Minimal();
        InvalidFilterException fault =
                catchThrowableOfType(InvalidFilterException.class, () -> answer(dialect, "id=x"));
        assertThat(fault.dialect()).isNull();
        assertThat(fault.queryDialect()).isSameAs(dialect);
        assertThat(dialect.error(fault).mediaType()).isEqualTo("application/problem+json");
        assertThat(dialect.error(fault).content())
                .containsEntry("status", 400)
                .containsEntry("title", "Bad Request")
                .containsEntry("detail", "id: Expected an integer such as 42, but got 'x'.");
    }

    @Test
    void aSingleRowIsServedOrNotFound() {
        Minimal dialect = new Minimal();
        ListQuery<Racks.Rack> third = SingleRows.parse(Racks.SCHEMA, dialect, "3", "", FEW_MEMBERS);
        assertThat(Responses.json(Envelope.of(InMemory.list(third, Racks.ROWS)).body(URL)))
                .isEqualTo("{\"id\":3,\"unit_count\":null,\"room\":null}");

        InvalidFilterException missing =
                catchThrowableOfType(InvalidFilterException.class, () -> InMemory.list(third, List.of()));
        assertThat(missing.queryDialect()).isSameAs(dialect);
        assertThat(dialect.error(missing).content())
                .containsEntry("status", 404)
                .containsEntry("title", "Not Found");
        assertThat(OpenApi.singleRowDocument(Racks.SCHEMA, dialect, FEW_MEMBERS, RowUrls.NONE))
                .contains("\"404\"", "MinimalRackRow", "application/problem+json");
    }

    @Test
    void theDocumentFollowsTheParser() {
        assertThat(OpenApi.document(Racks.SCHEMA, new Minimal(), FEW_MEMBERS))
                .contains(
                        "\"operationId\":\"minimalListRack\"",
                        "\"name\":\"top\"",
                        "\"maximum\":50",
                        "\"name\":\"skip\"",
                        "\"name\":\"sort\"")
                .contains("`unit_count`", "`room.id`", "\"required\":[\"offset\",\"limit\",\"results\"]")
                .contains("application/problem+json", "RFC 9457")
                .doesNotContain("`name`", "`room.name`", "password");
    }

    @Test
    void theDocumentFollowsACustomEnvelopeAndError() {
        assertThat(OpenApi.document(Racks.SCHEMA, new Customized(), FEW_MEMBERS))
                .contains("\"next\":{\"type\":[\"string\",\"null\"]}")
                .contains("\"value\":{\"type\":\"array\",\"items\":{\"$ref\":\"#/components/schemas/MinimalRackRow\"}}")
                .contains("\"error\":{\"type\":\"string\"}", "`unitCount`", "The field to order by.")
                .containsOnlyOnce("\"name\":\"sort\"")
                .doesNotContain("problem+json", "results");
    }

    @Test
    void writingIsRefusedByDefault() {
        Minimal dialect = new Minimal();
        UnwritableQueryException refusal = catchThrowableOfType(
                UnwritableQueryException.class,
                () -> dialect.write(ListQuery.of(Racks.SCHEMA, Filter.always()), RequestContext.defaults()));
        assertThat(refusal.queryDialect()).isSameAs(dialect);
        assertThat(refusal).hasMessageContaining("only reads queries");
    }

    @Test
    void aQueryInAPlugInCanBeWrittenInABuiltInDialect() {
        ListQuery<Racks.Rack> query =
                Queries.parse(Racks.SCHEMA, new Minimal(), "room.name=north", RequestContext.defaults());
        assertThat(Queries.write(Dialect.AWX, query)).isEqualTo("room__name=north&page_size=2");
    }

    @Test
    void aDialectCanExtendABuiltInParser() {
        QueryDialect extended = new Racks.Parser(request -> {
            request.read(
                    "roomless", value -> request.where(request.field("room").test(Lookup.ISNULL, value)));
            Dialect.NAUTOBOT.parse(request);
        });
        assertThat(answer(extended, "roomless=false&id__gt=1&limit=7"))
                .startsWith("{\"total\":1,\"offset\":0,\"limit\":7,\"results\":[{\"id\":2,");
    }

    @ParameterizedTest
    @CsvSource({
        "minimal, sort, true",
        "minimal, name, true",
        "minimal, verbose, false",
        "awx, order_by, true",
        "awx, name__in, true",
        "awx, verbose, false",
        "awx, search, false",
        "manageiq, attributes, true",
        "nautobot, sort, true",
        "concrete, ordering, true",
        "bluecat, orderBy, true",
        "bluecat, name, false"
    })
    void anApplicationCanAskWhichParametersAreTheDialects(String name, String parameter, boolean known) {
        QueryDialect dialect = name.equals("minimal")
                ? new Minimal()
                : Dialects.named(name, getClass().getClassLoader());
        assertThat(Queries.isDialectParameter(Racks.SCHEMA, dialect, parameter, RequestContext.defaults()))
                .isEqualTo(known);
    }

    @Test
    void aQueryAssembledFromAnOriginIsStillShownAsItsRequestAsked() {
        ListQuery.Origin origin = new ListQuery.Origin(
                Dialect.BLUECAT, "filter=other:1&fields=name&total=true", RequestContext.defaults());
        ListQuery<Racks.Rack> query =
                ListQuery.parsed(Racks.SCHEMA, Filter.always(), List.of(), Paging.of(0, 5), Counting.MATCHES, origin);
        assertThat(query.origin()).isEqualTo(origin);
        assertThat(Responses.json(Envelope.of(InMemory.list(query, Racks.ROWS.subList(0, 1)))
                        .body(URL)))
                .isEqualTo("{\"count\":1,\"totalCount\":1,\"data\":[{\"id\":1,\"name\":\"Core.1\"}]}");
    }

    @Test
    void theKeysInsideAMapAreDataAndKeepTheirSpelling() {
        ListQuery<Racks.Rack> query =
                Queries.parse(Racks.SCHEMA, new Customized(), "extra.power_kw=9", RequestContext.defaults());
        assertThat(Responses.json(Envelope.of(InMemory.list(query, Racks.ROWS)).body(URL)))
                .contains("\"unitCount\":12", "\"extra\":{\"power_kw\":9}");
    }
}
