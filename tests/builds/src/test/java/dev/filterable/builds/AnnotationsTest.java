package dev.filterable.builds;

import static dev.filterable.Dialect.AWX;
import static dev.filterable.Dialect.BLUECAT;
import static dev.filterable.Dialect.CONCRETE;
import static dev.filterable.Dialect.MANAGEIQ;
import static dev.filterable.Dialect.NAUTOBOT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.InMemory;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.Trait;
import dev.filterable.builds.model.Device;
import dev.filterable.builds.model.DeviceFilters;
import dev.filterable.builds.model.Money;
import dev.filterable.builds.model.Region;
import dev.filterable.builds.model.RegionFilters;
import dev.filterable.builds.model.Site;
import dev.filterable.builds.model.Spelling;
import dev.filterable.builds.model.SpellingFilters;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each setting of the annotations reaches the requests that it is for. */
class AnnotationsTest {
    private static final Region EUROPE = new Region(new UUID(0, 1), "europe", null, "");
    private static final Site LYON = new Site(1, "Lyon", new Region(new UUID(0, 2), "france", EUROPE, ""), List.of());

    private static final Device CORE = new Device(
            1,
            new UUID(1, 1),
            "core",
            "AB-12",
            Device.Status.ACTIVE,
            8,
            new Money(1999),
            Instant.parse("2024-06-01T00:00:00Z"),
            LYON,
            List.of("ann", "bob"),
            Map.of("tier", "gold"),
            "hunter2",
            "",
            "");
    private static final Device SPARE = new Device(
            2,
            new UUID(1, 2),
            "spare",
            null,
            Device.Status.PLANNED,
            2,
            null,
            Instant.EPOCH,
            null,
            List.of(),
            Map.of(),
            "",
            "",
            "");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "AWX      | hostname=core",
                "AWX      | search=COR",
                "AWX      | serial__regex=^AB",
                "AWX      | status=in-service",
                "AWX      | CPUs__gt=4",
                "BLUECAT  | filter=CPUs:gt(4)",
                "AWX      | price__gte=1999",
                "AWX      | changed__gt=2024-01-01",
                "AWX      | bigger_than=4",
                "BLUECAT  | filter=biggerThan:4",
                "AWX      | role_level=admin_role",
                "AWX      | admins=bob",
                "AWX      | name=core&trace=on",
                "MANAGEIQ | filter[]=admin_count=2",
                "NAUTOBOT | region=europe",
                "NAUTOBOT | cf_tier=gold",
                "CONCRETE | timestamp_start=1700000000",
                "CONCRETE | atleast=in-service"
            })
    void aQueryThatReliesOnASettingFindsItsRow(Dialect dialect, String query) {
        RequestContext context = RequestContext.defaults().withCaller("ann");

        assertThat(InMemory.list(DeviceFilters.parse(dialect, query, context), List.of(CORE, SPARE))
                        .rows())
                .containsExactly(CORE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"serial__contains=A", "name__regex=a", "order_by=serial", "cpu_count=8"})
    void whatASettingTakesAwayIsRefused(String query) {
        assertThat(DeviceFilters.validate(AWX, query)).hasSize(1);
    }

    @Test
    void hiddenMembersAreNotInTheSchema() {
        assertThat(DeviceFilters.schema().members()).map(Member::name).doesNotContain("password", "note", "internal");
        assertThat(DeviceFilters.validate(AWX, "password=x&note=x&internal=x"))
                .map(Problem::code)
                .containsExactly(Problem.Code.FORBIDDEN_FIELD, Problem.Code.UNKNOWN_FIELD, Problem.Code.UNKNOWN_FIELD);
    }

    @Test
    void annotatedOnlyExposesTheMarkedMembersAndTheKey() {
        assertThat(RegionFilters.schema().members()).map(Member::name).containsExactly("id", "slug", "parent");
    }

    @Test
    void theUuidKeyIsAUuidKeyOrElseUid() {
        assertThat(RegionFilters.schema().fields(Trait.UUID_KEY)).containsExactly(RegionFilters.ID);
        assertThat(DeviceFilters.schema().fields(Trait.UUID_KEY)).containsExactly(DeviceFilters.UID);
    }

    @Test
    void inANullMarkedTypeOnlyWhatIsMarkedNullableIs() {
        assertThat(DeviceFilters.schema().members())
                .filteredOn(member -> member.is(Trait.NULLABLE))
                .map(Member::name)
                .containsExactly("serial", "CPUs", "price", "site");
    }

    @Test
    void aMemberOverridesTheLookupsAndTheJavadoc() {
        assertThat(DeviceFilters.SERIAL.lookups()).containsExactly(Lookup.EXACT, Lookup.REGEX);
        assertThat(DeviceFilters.SERIAL.description()).isEqualTo("As printed.");
        assertThat(DeviceFilters.NAME.description()).isEqualTo("what the label on its `front` says");
    }

    @ParameterizedTest
    @ValueSource(strings = {"_id", "first-name", "CPUs", "größe", "null", "int", "and", "in", "range", "exact"})
    void everyNameThatCompilesCanBeSpeltInEveryDialect(String name) {
        Spelling ones = new Spelling(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, null);
        Spelling twos = new Spelling(2, 2, 2, 2, 2, 2, 2, 2, 2, 2, ones);
        String encoded = URLEncoder.encode(name, UTF_8);
        List<Map.Entry<Dialect, String>> queries = List.of(
                Map.entry(AWX, encoded + "__gt=1"),
                Map.entry(AWX, "next__" + encoded + "__exact=1"),
                Map.entry(NAUTOBOT, encoded + "__gt=1"),
                Map.entry(MANAGEIQ, "filter[]=" + encoded + "=2"),
                Map.entry(MANAGEIQ, "filter[]=next." + encoded + "=1"),
                Map.entry(CONCRETE, encoded + "=2"),
                Map.entry(CONCRETE, "next__" + encoded + "__lt=2"),
                Map.entry(BLUECAT, "filter=" + encoded + ":gt(1)"),
                Map.entry(BLUECAT, "filter=next." + encoded + ":1"));

        assertThat(queries).allSatisfy(query -> assertThat(
                        InMemory.list(SpellingFilters.parse(query.getKey(), query.getValue()), List.of(ones, twos))
                                .rows())
                .containsExactly(twos));
    }
}
