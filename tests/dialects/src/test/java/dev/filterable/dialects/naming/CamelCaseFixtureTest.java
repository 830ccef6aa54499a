package dev.filterable.dialects.naming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Member;
import dev.filterable.Naming;
import dev.filterable.Paging;
import dev.filterable.PagingStyle;
import dev.filterable.Problem;
import dev.filterable.QueryDialect;
import dev.filterable.Relation;
import dev.filterable.RequestContext;
import dev.filterable.RowUrls;
import dev.filterable.Schema;
import dev.filterable.Settings;
import dev.filterable.UnwritableQueryException;
import dev.filterable.dialects.Case;
import dev.filterable.dialects.Fixture;
import dev.filterable.inventory.model.InventoryRow;
import dev.filterable.rest.Dialects;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.OpenApi;
import dev.filterable.rest.Queries;
import dev.filterable.rest.Responses;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Sends the fixture's requests with their names in camelCase, and compares all that comes back with the default naming. */
class CamelCaseFixtureTest {
    /** A run of words joined by single underscores, which ends where a path's {@code __} begins. */
    private static final Pattern NAME = Pattern.compile("[A-Za-z]+(?:_[A-Za-z]+)*");

    private static final Map<String, String> CAMEL_BY_SNAKE = new HashMap<>();
    private static final Map<String, String> SNAKE_BY_CAMEL = new HashMap<>();

    static {
        for (Schema<?> schema : Fixture.SCHEMAS.values()) {
            schema.members().stream().flatMap(CamelCaseFixtureTest::namesOf).forEach(CamelCaseFixtureTest::learn);
            schema.shortcuts().keySet().stream()
                    .flatMap(CamelCaseFixtureTest::withAffixes)
                    .forEach(CamelCaseFixtureTest::learn);
        }
    }

    private static Stream<String> namesOf(Member<?> member) {
        return member instanceof Relation ? withAffixes(member.name()) : Stream.of(member.name());
    }

    private static Stream<String> withAffixes(String relation) {
        return Stream.of(relation, relation + "_id", relation + "_uid", "has_" + relation);
    }

    private static void learn(String snake) {
        String camel = Pattern.compile("_(.)").matcher(snake).replaceAll(word -> word.group(1)
                .toUpperCase(Locale.ROOT));
        if (!camel.equals(snake)) {
            CAMEL_BY_SNAKE.put(snake, camel);
            SNAKE_BY_CAMEL.put(camel, snake);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyCaseGetsItsRowsUnderTheTranslatedNames(Dialect dialect) {
        List<Case> valid =
                Case.of(dialect).stream().filter(each -> each.status() == 200).toList();

        for (Case request : valid) {
            ListQuery<? extends InventoryRow> usual = parse(request, request.query(), Naming.DIALECT);
            ListQuery<? extends InventoryRow> camel = parse(request, translated(request), Naming.CAMEL_CASE);

            List<Long> ids = Fixture.ids(camel);
            assertThat(request.ordered() ? ids : ids.stream().sorted().toList())
                    .as("%s", request)
                    .isEqualTo(request.ids());
            // Members compare by identity, so a back end is handed the declared ones.
            assertThat(List.of(camel.schema(), camel.filter(), camel.order(), camel.relationsRead()))
                    .as("%s", request)
                    .isEqualTo(List.of(usual.schema(), usual.filter(), usual.order(), usual.relationsRead()));
            assertThat(firstRows(camel)).as("%s", request).isEqualTo(inCamelCase(firstRows(usual)));
        }
        assertThat(valid).hasSizeGreaterThan(200);
    }

    @ParameterizedTest
    @EnumSource
    void everyInvalidCaseGetsItsErrorWithNoSnakeCaseName(Dialect dialect) {
        List<Case> invalid =
                Case.of(dialect).stream().filter(each -> each.status() != 200).toList();

        for (Case request : invalid) {
            String query = translated(request);
            InvalidFilterException usual = faultOf(request, request.query(), Naming.DIALECT);
            InvalidFilterException camel = faultOf(request, query, Naming.CAMEL_CASE);

            assertThat(camel).as("%s", request).isNotNull();
            assertThat(codesOf(camel)).as("%s", request).isEqualTo(codesOf(usual));
            assertThat(snakeCaseNamesIn(Responses.json(Responses.error(dialect, camel))))
                    .as("%s", request)
                    .isSubsetOf(snakeCaseNamesIn(query));
        }
        assertThat(invalid).hasSizeGreaterThan(20);
    }

    @ParameterizedTest
    @EnumSource
    void whatIsWrittenForACamelCaseServerGivesTheSameRowsThere(Dialect dialect) {
        int written = 0;
        for (Case request : Case.of(dialect)) {
            if (request.status() != 200) {
                continue;
            }
            ListQuery<? extends InventoryRow> query = Fixture.parse(request);
            String usual = orNull(() -> Queries.write(dialect, query));
            String camel = orNull(() -> Queries.write(dialect, query, contextOf(request, Naming.CAMEL_CASE)));

            assertThat(camel == null).as("%s", request).isEqualTo(usual == null);
            if (camel != null) {
                assertThat(Fixture.ids(parse(request, camel, Naming.CAMEL_CASE)))
                        .as("%s as %s", request, camel)
                        .isEqualTo(Fixture.ids(query));
                written++;
            }
        }
        assertThat(written).isGreaterThan(200);
    }

    static Stream<QueryDialect> dialects() {
        return Stream.concat(
                Stream.of(Dialect.values()),
                Stream.of(Dialects.named("rsql", CamelCaseFixtureTest.class.getClassLoader()), new EqualsDialect()));
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void noDocumentHasASnakeCaseName(QueryDialect dialect) {
        RequestContext context = RequestContext.defaults()
                .withSettings(Settings.defaults().withMaxDepth(2).withNaming(Naming.CAMEL_CASE));
        RequestContext compact =
                context.withSettings(context.settings().withCompactOpenApi(true).withPaging(PagingStyle.SPRING_DATA));
        StringBuilder all = new StringBuilder();

        for (Schema<?> schema : Fixture.SCHEMAS.values()) {
            all.append(OpenApi.document(schema, dialect, context))
                    .append(OpenApi.document(schema, dialect, compact))
                    .append(OpenApi.singleRowDocument(schema, dialect, context, RowUrls.NONE))
                    .append(Responses.json(dialect.options(schema, context, true)));
        }

        assertThat(snakeCaseNamesIn(all.toString())).isEmpty();
        assertThat(all).contains("\"cpuCount\"");
    }

    private static ListQuery<? extends InventoryRow> parse(Case request, String query, Naming naming) {
        return Queries.parse(
                Fixture.SCHEMAS.get(request.collection()), request.dialect(), query, contextOf(request, naming));
    }

    private static RequestContext contextOf(Case request, Naming naming) {
        return Fixture.contextOf(request)
                .withClock(Clock.fixed(Instant.parse("2030-01-01T00:00:00Z"), ZoneOffset.UTC))
                .withSettings(Settings.defaults().withNaming(naming));
    }

    private static InvalidFilterException faultOf(Case request, String query, Naming naming) {
        return catchThrowableOfType(InvalidFilterException.class, () -> Fixture.ids(parse(request, query, naming)));
    }

    private static List<Problem.Code> codesOf(InvalidFilterException fault) {
        return fault.problems().stream().map(Problem::code).toList();
    }

    private static String orNull(Supplier<String> writer) {
        try {
            return writer.get();
        } catch (UnwritableQueryException refused) {
            return null;
        }
    }

    /** Swaps the two spellings, so that a case about a name in the wrong one stays such a case. */
    private static String translated(Case request) {
        return request.withEachText(text -> request.dialect().usesCamelCase() ? text : swapped(text))
                .query();
    }

    private static String swapped(String text) {
        return NAME.matcher(text)
                .replaceAll(name -> CAMEL_BY_SNAKE.getOrDefault(
                        name.group(), SNAKE_BY_CAMEL.getOrDefault(name.group(), name.group())));
    }

    private static String inCamelCase(String text) {
        return NAME.matcher(text).replaceAll(name -> CAMEL_BY_SNAKE.getOrDefault(name.group(), name.group()));
    }

    private static Set<String> snakeCaseNamesIn(String text) {
        return Set.copyOf(NAME.matcher(text)
                .results()
                .map(name -> name.group())
                .filter(CAMEL_BY_SNAKE::containsKey)
                .toList());
    }

    /** Returns a short page's body, without the links that repeat the request. */
    private static String firstRows(ListQuery<? extends InventoryRow> query) {
        String body = Responses.json(
                Envelope.of(Fixture.list(query.withPaging(Paging.of(0, 2)))).body("http://localhost/rows"));
        return body.replaceAll("/rows\\?[^\"]*", "");
    }
}
