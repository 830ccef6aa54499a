package dev.filterable.dialects.naming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.filterable.Access;
import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.KeyLookup;
import dev.filterable.ListQuery;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Naming;
import dev.filterable.Problem;
import dev.filterable.QueryDialect;
import dev.filterable.RelatedRows;
import dev.filterable.Relation;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.Settings;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterMethod;
import dev.filterable.annotation.FilterSecret;
import dev.filterable.rest.Dialects;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.Queries;
import dev.filterable.rest.Responses;
import dev.filterable.rest.SingleRows;
import dev.filterable.rest.TargetServer;
import dev.filterable.web.EndpointRequest;
import dev.filterable.web.ListEndpoint;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What each kind of name becomes under camel-case naming, and what must not change with it. */
class JavaNamesTest {
    @Filterable(shortcuts = @Filterable.Shortcut(name = "keeper_home", path = "main_keeper.home_url"))
    record Host(
            long id,
            String ipV4URL,
            @JsonProperty("serial_no") String serial,
            @JsonProperty("dns") String DNS,
            @FilterField(name = "host_name", aliases = "old_name") String hostname,
            @FilterField(aliases = "rackUnit") int rackUnit,
            Place placedAt,
            @FilterSecret String apiURLToken,
            @JsonIgnoreProperties("dayRate") Keeper mainKeeper) {
        @FilterMethod
        static Filter<Host> inDMZ(boolean inside) {
            Filter<Host> first = JavaNamesTest_HostFilters.RACK_UNIT.eq(1);
            return inside ? first : first.not();
        }
    }

    @Embeddable
    record Place(String roomID) {}

    @Filterable
    record Keeper(long id, String homeURL, int dayRate) {}

    @Filterable
    record Clash(long id, String homeURL, @FilterField(name = "homeURL") String website) {}

    @Filterable
    record NearClash(long id, Clash clash) {}

    @Entity
    static class Visit {
        @Id
        long id;

        String docURL;

        @ManyToOne
        Visit previousVisit;
    }

    @Filterable(entity = Visit.class)
    record VisitDto(long id, @FilterField(path = "previousVisit.docURL") String lastURL, Earlier previousVisit) {}

    record Earlier(long id, String docURL) {}

    private static final Schema<Host> HOSTS = JavaNamesTest_HostFilters.schema();
    private static final List<Host> ROWS = List.of(
            new Host(1, "a", "s1", "d1", "one", 1, new Place("r1"), "t1", new Keeper(7, "h7", 70)),
            new Host(2, "b", "s2", "d2", "two", 2, new Place("r2"), "t2", null));
    private static final RequestContext CAMEL =
            RequestContext.defaults().withSettings(Settings.defaults().withNaming(Naming.CAMEL_CASE));

    @Test
    void membersAreNamedAsInJavaUnlessTheApplicationNamedThem() {
        assertThat(HOSTS.withNaming(Naming.CAMEL_CASE).members())
                .extracting(Member::name)
                .containsExactly(
                        "id",
                        "ipV4URL",
                        "serial_no",
                        "dns",
                        "hostName",
                        "rackUnit",
                        "placedAtRoomID",
                        "mainKeeper",
                        "inDMZ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            awx      | ipV4URL__icontains=B&page_size=5      | 2
            awx      | oldName=one                           | 1
            awx      | mainKeeperId=7                        | 1
            awx      | mainKeeper__homeURL=h7                | 1
            awx      | inDMZ=false                           | 2
            awx      | order_by=-placedAtRoomID              | 2 1
            nautobot | keeperHome=h7                         | 1
            nautobot | hasMainKeeper=false                   | 2
            nautobot | mainKeeperId=7                        | 1
            manageiq | filter[]=mainKeeper.homeURL='h7'      | 1
            concrete | mainKeeperUid=7                       | 1
            bluecat  | filter=ipV4URL:eq('b')                | 2
            bluecat  | filter=serial_no:eq('s1')             | 1
            rsql     | filter=placedAt.roomID==r2            | 2
            rsql     | sort=ipV4URL,desc                     | 2 1
            equals   | placedAt.roomID=r1&mainKeeper.homeURL=h7 | 1
            """)
    void requestsUseThoseNamesAndOnlyUnderThatNaming(String dialect, String query, String ids) {
        // Valid names are remembered, so each naming is asked before and after the other.
        for (int round = 0; round < 2; round++) {
            ListQuery<Host> parsed = Queries.parse(HOSTS, named(dialect), query, CAMEL);
            assertThat(InMemory.list(parsed, ROWS).rows())
                    .extracting(host -> String.valueOf(host.id()))
                    .containsExactly(ids.split(" "));
            assertThat(Queries.validate(HOSTS, named(dialect), query, RequestContext.defaults()))
                    .matches(problems -> problems.isEmpty() == query.contains("serial_no"));
        }
    }

    @Test
    void aDtoHasItsOwnJavaNamesAndNotThoseOfItsEntity() {
        ListQuery<VisitDto> query =
                JavaNamesTest_VisitDtoFilters.parse(Dialect.AWX, "lastURL=a&previousVisit__docURL=a", CAMEL);

        assertThat(bodyOf(Envelope.of(InMemory.list(query, List.of(new VisitDto(2, "a", new Earlier(1, "a")))))))
                .contains("{\"id\":2,\"lastURL\":\"a\",\"previousVisit\":{\"id\":1,\"docURL\":\"a\"}}");
    }

    @Test
    void theSnakeCaseNameIsRefusedWithTheJavaName() {
        assertThat(Queries.validate(HOSTS, Dialect.AWX, "ip_v4_url=a", CAMEL))
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("Did you mean 'ipV4URL'?");
    }

    @ParameterizedTest
    @MethodSource("dev.filterable.dialects.naming.CamelCaseFixtureTest#dialects")
    void rowsShowThoseNamesAndNothingHidden(QueryDialect dialect) {
        RequestContext narrow = CAMEL.withAccess(Access.all().without(JavaNamesTest_HostFilters.RACK_UNIT));
        String query = dialect == Dialect.MANAGEIQ ? "expand=resources&attributes=mainKeeper" : "";

        assertThat(bodyOf(Envelope.of(InMemory.list(Queries.parse(HOSTS, dialect, query, narrow), ROWS))))
                .contains("\"ipV4URL\":\"a\"", "\"serial_no\":\"s1\"", "\"placedAtRoomID\":\"r1\"", "\"mainKeeper\":")
                .doesNotContain("rackUnit", "t1", "dayRate");
    }

    @ParameterizedTest
    @CsvSource({"apiURLToken", "apiUrlToken", "api_url_token"})
    void aSecretIsForbiddenInEverySpelling(String name) {
        assertThat(Queries.validate(HOSTS, Dialect.AWX, name + "__startswith=t", CAMEL))
                .extracting(Problem::code)
                .containsExactly(Problem.Code.FORBIDDEN_FIELD);
    }

    @ParameterizedTest
    @CsvSource({"ipV4URL=a", "order_by=ipV4URL", "mainKeeper__homeURL=h7", "rackUnit__gt=1"})
    void accessHolds(String query) {
        Access access = Access.all()
                .without(JavaNamesTest_HostFilters.IP_V4_URL)
                .withOnly(JavaNamesTest_KeeperFilters.schema())
                .narrow(JavaNamesTest_HostFilters.RACK_UNIT, Lookup.EXACT);

        assertThat(Queries.validate(HOSTS, Dialect.AWX, query, CAMEL)).isEmpty();
        assertThat(Queries.validate(HOSTS, Dialect.AWX, query, CAMEL.withAccess(access)))
                .hasSize(1);
    }

    @Test
    void aRelationStillHidesMembersOfItsRows() {
        assertThat(Queries.validate(HOSTS, Dialect.AWX, "mainKeeper__dayRate=70", CAMEL))
                .extracting(Problem::code)
                .containsExactly(Problem.Code.UNKNOWN_FIELD);
    }

    @Test
    void anAllowListForANarrowedTargetCoversItsWholeType() {
        Schema<Keeper> narrowed = JavaNamesTest_HostFilters.MAIN_KEEPER.target();
        Access access = Access.all().withOnly(narrowed, JavaNamesTest_KeeperFilters.HOME_URL);

        assertThat(JavaNamesTest_KeeperFilters.schema().members().stream().filter(access::sees))
                .containsExactly(JavaNamesTest_KeeperFilters.ID, JavaNamesTest_KeeperFilters.HOME_URL);
    }

    @Test
    void theApplicationsCallbacksAreHandedTheDeclaredSchemasAndMembers() {
        List<Object> handed = new ArrayList<>();
        KeyLookup keys = new KeyLookup() {
            @Override
            public <R> Set<Object> existing(Schema<R> schema, Field<R, ?> key, Set<Object> candidates) {
                handed.addAll(List.of(schema, key));
                return candidates;
            }
        };
        RelatedRows related = new RelatedRows() {
            @Override
            public <R> List<R> shown(Relation<?, R> relation, List<R> rows) {
                handed.add(relation);
                return rows;
            }
        };

        ListQuery<Host> query = SingleRows.parse(HOSTS, Dialect.NAUTOBOT, "1", "mainKeeper=7", CAMEL.withKeys(keys));
        bodyOf(Envelope.of(InMemory.list(query, ROWS).withRelatedRows(related)).withRowUrls((schema, key) -> {
            handed.add(schema);
            return null;
        }));

        assertThat(query.scope()).isEqualTo(JavaNamesTest_HostFilters.ID.eq(1L));
        assertThat(handed)
                .containsOnly(
                        HOSTS,
                        JavaNamesTest_HostFilters.MAIN_KEEPER,
                        JavaNamesTest_KeeperFilters.schema(),
                        JavaNamesTest_KeeperFilters.ID);
    }

    @Test
    void aPlugInsOwnAnswerToOptionsFollowsTheNaming() {
        ListEndpoint<Keeper> endpoint =
                ListEndpoint.of(JavaNamesTest_KeeperFilters.schema(), new EqualsDialect.ListingItsFields());
        RequestContext narrow = CAMEL.withAccess(Access.all().without(JavaNamesTest_KeeperFilters.DAY_RATE));

        assertThat(endpoint.options(EndpointRequest.of("OPTIONS", "http://localhost", "/keepers", null), narrow, false)
                        .body())
                .isEqualTo("{\"fields\":[\"id\",\"homeURL\"]}");
    }

    @Test
    void aWriterUsesTheServersNamingUnlessItIsAVendorsProduct() {
        Filter<Host> filter = JavaNamesTest_HostFilters.IP_V4_URL.eq("a");
        TargetServer own = TargetServer.speaking(Dialect.AWX).withContext(CAMEL);

        assertThat(own.write(HOSTS, filter)).isEqualTo("ipV4URL=a");
        assertThat(own.withFilterName(JavaNamesTest_HostFilters.IP_V4_URL, "url")
                        .write(HOSTS, filter))
                .isEqualTo("url=a");
        assertThat(TargetServer.awx().withContext(CAMEL).write(HOSTS, filter)).isEqualTo("ip_v4_url=a");
    }

    @Test
    void namesThatCollideOnlyInCamelCaseFailOnlyThere() {
        Schema<NearClash> schema = JavaNamesTest_NearClashFilters.schema();

        assertThat(Queries.validate(
                        schema, Dialect.AWX, "clash__home_url=a&clash__homeURL=b", RequestContext.defaults()))
                .isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> schema.withNaming(Naming.CAMEL_CASE))
                .withMessage("With camel-case naming, 'home_url' and 'homeURL' of Clash would both be called 'homeURL'."
                        + " Give one of them another name with @FilterField(name), or keep the default naming.");
    }

    private static QueryDialect named(String id) {
        return id.equals("equals") ? new EqualsDialect() : Dialects.named(id, JavaNamesTest.class.getClassLoader());
    }

    private static String bodyOf(Envelope<?> envelope) {
        return Responses.json(envelope.body("http://localhost/hosts"));
    }
}
