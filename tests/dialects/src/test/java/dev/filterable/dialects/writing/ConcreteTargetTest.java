package dev.filterable.dialects.writing;

import static dev.filterable.dialects.writing.Vendors_ProjectFilters.APPROVED;
import static dev.filterable.dialects.writing.Vendors_ProjectFilters.BUDGET;
import static dev.filterable.dialects.writing.Vendors_ProjectFilters.CLIENT;
import static dev.filterable.dialects.writing.Vendors_ProjectFilters.CREATION_DATE;
import static dev.filterable.dialects.writing.Vendors_ProjectFilters.DEADLINE;
import static dev.filterable.dialects.writing.Vendors_ProjectFilters.LEVEL;
import static dev.filterable.dialects.writing.Vendors_ProjectFilters.MANAGER_UID;
import static dev.filterable.dialects.writing.Vendors_ProjectFilters.NAME;
import static dev.filterable.dialects.writing.Vendors_ProjectFilters.PARTNERS;
import static dev.filterable.dialects.writing.Vendors_ProjectFilters.PRIORITY;
import static dev.filterable.dialects.writing.Vendors_ProjectFilters.SEATS;
import static dev.filterable.dialects.writing.Vendors_ProjectFilters.SETTINGS;
import static dev.filterable.dialects.writing.Vendors_ProjectFilters.UID;
import static dev.filterable.dialects.writing.Vendors_ProjectFilters.schema;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.Condition.JsonType;
import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.rest.TargetServer;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What is written for the real Concrete Datastore, and what is refused. */
class ConcreteTargetTest {
    private static final TargetServer CONCRETE = TargetServer.concrete();
    private static final UUID KEY = new UUID(0, 1);

    @Test
    void theDialectAloneAlsoGetsTheSpellingsThatWork() {
        Instant noon = Instant.parse("2024-01-01T12:00:00Z");
        Filter<Vendors.Client> byKey = Vendors_ClientFilters.UID.eq(KEY);

        assertWrittenForBoth(PRIORITY.lte(2).not(), "priority__gt=2");
        assertWrittenForBoth(SEATS.isNotNull(), "seats__gte=-2147483648");
        assertWrittenForBoth(
                CREATION_DATE.eq(noon),
                "creation_date__gte=2024-01-01T12:00:00Z&creation_date__lte=2024-01-01T12:00:00.000000Z");
        assertWrittenForBoth(CLIENT.has(byKey), "client__in=" + KEY);
        assertWrittenForBoth(PARTNERS.none(byKey), "partners__in!=" + KEY);
        assertWrittenForBoth(APPROVED.isNull(), "approved__in!=True,False");
        assertWrittenForBoth(CLIENT.has(Vendors_ClientFilters.NAME.eq("a")).not(), "client__name__in!=a");
    }

    @Test
    void nullTestsOnMembersThatAreNeverNullAreFolded() {
        assertWrittenForBoth(CREATION_DATE.isNotNull(), "");
        assertWrittenForBoth(PRIORITY.isNull().or(NAME.eq("a")), "name=a");
        assertWrittenForBoth(CLIENT.has(Vendors_ClientFilters.NAME.isNotNull()), "client__isnull=false");
        assertWrittenForBoth(PRIORITY.isNull(), "uid=" + new UUID(0, 0) + "&uid!=" + new UUID(0, 0));
    }

    @Test
    void nullOnOtherFields() {
        assertThat(written(DEADLINE.isNotNull())).isEqualTo("deadline__gte=0001-01-01");
        assertThat(reason(DEADLINE.isNull())).contains("no working test for null");
        assertThat(reason(SEATS.lte(2).not())).contains("negated range");
    }

    @Test
    void aDecimalBoundSurvivesBeingReadAsADouble() {
        BigDecimal bound = new BigDecimal("10.01");

        assertThat(written(BUDGET.gte(bound))).isEqualTo("budget__gte=10.01");
        assertThat(written(BUDGET.lte(bound))).isEqualTo("budget__lte=10.010000000000002");
        assertThat(reason(BUDGET.lte(new BigDecimal("0.1234567890123456")))).contains("15 digits");
    }

    @Test
    void twoNegationsShareNoOperatorButEquality() {
        assertThat(written(NAME.ne("a").and(PRIORITY.ne(0)))).isEqualTo("name!=a&priority!=0");
        assertThat(reason(NAME.contains("a")
                        .not()
                        .and(CLIENT.has(Vendors_ClientFilters.NAME.contains("b"))
                                .not())))
                .contains("two negations");
    }

    @Test
    void jsonKeys() {
        assertThat(written(SETTINGS.eq("billing", "fixed"))).isEqualTo("settings__billing=\"fixed\"");
        assertThat(reason(SETTINGS.eq("billing", "fixed").not())).contains("lack a key");
        Condition above = new Condition.Compare(Comparison.GT, BigDecimal.ONE);
        assertThat(reason(SETTINGS.matches(new Condition.AtKey("seats", JsonType.NUMBER, above))))
                .contains("Declare the key");
    }

    @Test
    void levels() {
        Filter<Vendors.Project> leads = LEVEL.in(List.of(Vendors.Level.MANAGER, Vendors.Level.ADMIN));

        assertThat(written(leads.and(PRIORITY.gt(1)))).isEqualTo("atleast=MANAGER&priority__gt=1");
        assertThat(reason(leads.and(NAME.contains("a")))).contains("one test of the level");
    }

    @Test
    void aRelatedFieldWhoseNameBeginsWithTheOperatorIsRefused() {
        assertThat(reason(CLIENT.has(Vendors_ClientFilters.INDUSTRY.in(List.of("a", "b")))))
                .contains("begins with");
    }

    @Test
    void anOrderByUidIsRefused() {
        ListQuery<Vendors.Project> query =
                ListQuery.of(schema(), Filter.always()).withOrder(List.of(UID.descending()));

        assertThat(Written.refusal(() -> CONCRETE.write(query)).reason()).contains("by uid");
    }

    @Test
    void aRelationsUidColumnTakesNoOperator() {
        assertThat(written(MANAGER_UID.eq(KEY))).isEqualTo("manager_uid=" + KEY);
        assertThat(reason(MANAGER_UID.in(List.of(KEY, new UUID(0, 2))))).contains("Declare the relation");
    }

    private static void assertWrittenForBoth(Filter<Vendors.Project> filter, String expected) {
        assertThat(written(filter)).isEqualTo(expected);
        assertThat(Written.of(Dialect.CONCRETE, schema(), filter)).isEqualTo(expected);
    }

    private static String written(Filter<Vendors.Project> filter) {
        return Written.of(CONCRETE, schema(), filter);
    }

    private static String reason(Filter<Vendors.Project> filter) {
        return Written.reason(CONCRETE, schema(), filter);
    }
}
