package dev.filterable.dialects.hiding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.UnwritableQueryException;
import dev.filterable.jpa.JpaBackEnd;
import dev.filterable.rest.OpenApi;
import dev.filterable.rest.Queries;
import dev.filterable.rest.Responses;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What Jackson's annotations on a relation or an embedded member hide is unknown to requests on that path. */
class HiddenThroughRelationTest {
    private static final String HIDDEN_NAME = "(?i)\\b(bonus|premium|login|uid|home\\w*|boss|reports)\\b|_(bonus|boss)";
    private static final String HIDDEN_VALUE = "9001|7002|countess|builder|London|Leeds|W1X|LS9|0000-";

    private static final Map<Dialect, String> EVERY_RELATION_SHOWN = Map.of(
            Dialect.AWX, "",
            Dialect.NAUTOBOT, "",
            Dialect.MANAGEIQ, "expand=resources&attributes=lead,sponsor,staff",
            Dialect.CONCRETE, "",
            Dialect.BLUECAT, "");

    private final Company company = new Company();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    AWX      | lead__bonus__gt=8000
                    AWX      | lead__premium=9001
                    AWX      | staff__bonus__gt=8000
                    AWX      | sponsor__bonus__gt=8000
                    AWX      | lead__home_city=London
                    AWX      | lead__boss__isnull=true
                    AWX      | lead__boss_id=1
                    AWX      | order_by=lead__bonus
                    AWX      | sponsor=1
                    AWX      | sponsor_id=1
                    AWX      | sponsor__pk=1
                    AWX      | order_by=sponsor
                    NAUTOBOT | lead_bonus=9001
                    NAUTOBOT | top_boss=Ada
                    NAUTOBOT | lead=countess
                    NAUTOBOT | staff=countess
                    NAUTOBOT | lead=00000000-0000-0000-0000-000000002329
                    NAUTOBOT | sponsor=1
                    NAUTOBOT | sponsor_id=1
                    MANAGEIQ | filter[]=lead.bonus>8000
                    MANAGEIQ | filter[]=staff.bonus>8000
                    MANAGEIQ | filter[]=lead.boss_id=1
                    MANAGEIQ | filter[]=sponsor_id=1
                    MANAGEIQ | expand=resources&attributes=lead.bonus
                    MANAGEIQ | expand=resources&attributes=staff.login
                    MANAGEIQ | expand=resources&attributes=sponsor_id
                    CONCRETE | lead__bonus__gt=8000
                    CONCRETE | lead=00000000-0000-0000-0000-000000002329
                    CONCRETE | lead_uid=00000000-0000-0000-0000-000000002329
                    CONCRETE | staff__in=00000000-0000-0000-0000-000000002329
                    CONCRETE | sponsor__id=1
                    CONCRETE | ordering=lead__bonus
                    BLUECAT  | filter=lead.bonus:gt(8000)
                    BLUECAT  | filter=staff.homeCity:'London'
                    BLUECAT  | filter=sponsor.id:1
                    BLUECAT  | orderBy=lead.bonus
                    """)
    void aHiddenMemberIsRefused(Dialect dialect, String query) {
        assertThat(TeamFilters.validate(dialect, query, company.context))
                .singleElement()
                .satisfies(problem -> assertThat(problem.code().status()).isEqualTo(400));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    AWX      | lead__name=Bob                | 20
                    AWX      | staff=1                       | 10
                    AWX      | lead__search=ada              | 10
                    AWX      | lead__search=countess         | ''
                    AWX      | sponsor__isnull=false         | 10 20
                    AWX      | order_by=-sponsor__name       | 20 10
                    NAUTOBOT | lead=2                        | 20
                    NAUTOBOT | lead_name=Ada                 | 10
                    MANAGEIQ | filter[]=sponsor.name='Bob'   | 20
                    MANAGEIQ | filter[]=lead_id=1            | 10
                    CONCRETE | lead=1                        | 10
                    CONCRETE | sponsor__name=Bob             | 20
                    BLUECAT  | filter=staff.name:'Bob'       | 20
                    """)
    void theOtherMembersStillWork(Dialect dialect, String query, String ids) {
        assertThat(company.teams(dialect, query).rows())
                .map(team -> String.valueOf(team.id))
                .containsExactly(ids.isEmpty() ? new String[0] : ids.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    AWX      | bonus__gt=8000            | reports__bonus=7002            | boss__bonus=9001
                    AWX      | home_city=London          | reports__home_city=Leeds       | home_postcode=W1X
                    AWX      | search=countess           | reports__search=builder        | boss__home_postcode=W1X
                    NAUTOBOT | bonus__gt=8000            | reports=builder                | zip=W1X
                    MANAGEIQ | filter[]=bonus>8000       | filter[]=reports.bonus=7002    | filter[]=boss.bonus=9001
                    CONCRETE | bonus__gt=8000            | boss__isnull=true              | boss__bonus=9001
                    BLUECAT  | filter=bonus:gt(8000)     | filter=reports.bonus:7002      | filter=boss.boss.id:1
                    """)
    void aMemberStaysUsableOnItsOwnTypeAndThroughOtherRelations(
            Dialect dialect, String onOwnType, String throughAnother, String hidden) {
        assertThat(company.employees(dialect, onOwnType).rows())
                .map(row -> row.name)
                .containsExactly("Ada");
        assertThat(company.employees(dialect, throughAnother).rows())
                .map(row -> row.name)
                .containsExactly("Ada");
        assertThat(EmployeeFilters.validate(dialect, hidden)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    AWX      | lead__bonux=1
                    NAUTOBOT | lead_bonux=1
                    NAUTOBOT | lead=99
                    MANAGEIQ | filter[]=lead.bonux=1
                    CONCRETE | lead__bonux=1
                    BLUECAT  | filter=lead.bonux:1
                    """)
    void errorsSuggestNoHiddenMember(Dialect dialect, String typo) {
        assertThat(TeamFilters.validate(dialect, typo, company.context))
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .doesNotContainPattern(HIDDEN_NAME);
    }

    @ParameterizedTest
    @EnumSource
    void rowsShowNoHiddenMember(Dialect dialect) {
        assertThat(Company.json(company.teams(dialect, EVERY_RELATION_SHOWN.get(dialect))))
                .contains("\"sponsor\":{\"name\":\"Ada\"}")
                .doesNotContainPattern(HIDDEN_NAME)
                .doesNotContainPattern(HIDDEN_VALUE);
    }

    @Test
    void flatRowsReferToARowByItsIdWhereItsUuidIsHidden() {
        assertThat(Company.json(company.teams(Dialect.CONCRETE, "c_resp_nested=false")))
                .contains("{\"id\":10,\"lead\":1,\"sponsor\":{\"name\":\"Ada\"},\"staff\":[1]}");
    }

    @Test
    void aHiddenPartOfAnEmbeddedObjectIsNeitherShownNorSearched() {
        assertThat(Company.json(company.employees(Dialect.NAUTOBOT, "")))
                .contains("London")
                .doesNotContain("W1X", "postcode");
        assertThat(company.employees(Dialect.AWX, "search=W1X").rows()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void documentsAndOptionsListNoHiddenMember(Dialect dialect) throws IOException {
        String document = OpenApi.document(TeamFilters.schema(), dialect);
        String stored = "/META-INF/filterable/openapi/%s/%s.json"
                .formatted(dialect.name().toLowerCase(Locale.ROOT), Team.class.getName());

        assertThat(document).contains("sponsor").doesNotContain("bonus", "premium", "login", "home", "boss", "reports");
        try (InputStream compiled = Team.class.getResourceAsStream(stored)) {
            assertThat(new String(compiled.readAllBytes(), StandardCharsets.UTF_8))
                    .isEqualTo(document);
        }
        assertThat(Responses.json(Responses.options(dialect, TeamFilters.schema(), company.context, true)))
                .doesNotContainPattern(HIDDEN_NAME);
    }

    @Test
    void aRelatedRowWithFewerFieldsHasAComponentAndATableOfItsOwn() {
        String document = OpenApi.document(EmployeeFilters.schema(), Dialect.BLUECAT);

        assertThat(document).contains("\"BluecatEmployeeBriefInEmployee\":", "`Employee`, through `boss`:");
        assertThat(OpenApi.document(EmployeeFilters.schema(), Dialect.MANAGEIQ))
                .contains("\"ManageiqEmployeeBriefInEmployee2\":");
    }

    @ParameterizedTest
    @EnumSource
    void aFilterOnAHiddenMemberCannotBeWritten(Dialect dialect) {
        Filter<Team> shown = TeamFilters.LEAD.has(EmployeeFilters.NAME.eq("Ada"));
        Filter<Team> hidden = TeamFilters.LEAD.has(EmployeeFilters.BONUS.eq(9001));

        assertThat(company.teams(dialect, Queries.write(dialect, TeamFilters.schema(), shown))
                        .rows())
                .map(team -> team.id)
                .containsExactly(10L);
        assertThatThrownBy(() -> Queries.write(dialect, TeamFilters.schema(), hidden))
                .isInstanceOf(UnwritableQueryException.class);
    }

    @Test
    void filtersBuiltInJavaUseHiddenMembersInMemoryAndOnJpa() {
        Filter<Team> filter = TeamFilters.SPONSOR
                .has(EmployeeFilters.ID.gt(0L))
                .and(TeamFilters.STAFF.any(EmployeeFilters.BONUS.gt(7000)))
                .and(TeamFilters.LEAD.has(EmployeeFilters.HOME_POSTCODE.in(List.of("W1X", "LS9"))));
        ListQuery<Team> byBonus = ListQuery.of(TeamFilters.schema(), filter)
                .withOrder(List.of(TeamFilters.LEAD.by(EmployeeFilters.BONUS.ascending())));
        ListQuery<Team> underAda =
                byBonus.and(TeamFilters.LEAD.has(EmployeeFilters.BOSS.has(EmployeeFilters.BONUS.eq(9001))));

        assertThat(InMemory.list(byBonus, company.teams).rows())
                .map(team -> team.id)
                .containsExactly(20L, 10L);
        assertThat(InMemory.list(underAda, company.teams).rows())
                .map(team -> team.id)
                .containsExactly(20L);
        try (EntityManagerFactory factory = database();
                EntityManager entityManager = factory.createEntityManager()) {
            JpaBackEnd jpa = JpaBackEnd.of(factory);
            assertThat(jpa.list(byBonus, entityManager).rows())
                    .map(team -> team.id)
                    .containsExactly(20L, 10L);
            assertThat(jpa.list(underAda, entityManager).rows())
                    .map(team -> team.id)
                    .containsExactly(20L);
            EVERY_RELATION_SHOWN.forEach((dialect, query) -> assertThat(
                            Company.json(jpa.list(TeamFilters.parse(dialect, query), entityManager)))
                    .isEqualTo(Company.json(company.teams(dialect, query))));
        }
    }

    private static EntityManagerFactory database() {
        EntityManagerFactory factory = new Configuration()
                .setProperty(AvailableSettings.JAKARTA_JDBC_URL, "jdbc:h2:mem:hiding")
                .setProperty(AvailableSettings.HBM2DDL_AUTO, "create-only")
                .addAnnotatedClass(Employee.class)
                .addAnnotatedClass(Team.class)
                .buildSessionFactory();
        Company stored = new Company();
        factory.runInTransaction(entityManager -> {
            stored.employees.forEach(entityManager::persist);
            stored.teams.forEach(entityManager::persist);
        });
        return factory;
    }
}
