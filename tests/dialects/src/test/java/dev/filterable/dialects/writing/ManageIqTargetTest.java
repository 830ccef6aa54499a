package dev.filterable.dialects.writing;

import static dev.filterable.dialects.writing.Vendors_VmFilters.COST;
import static dev.filterable.dialects.writing.Vendors_VmFilters.CREATED_ON;
import static dev.filterable.dialects.writing.Vendors_VmFilters.HARDWARE;
import static dev.filterable.dialects.writing.Vendors_VmFilters.ID;
import static dev.filterable.dialects.writing.Vendors_VmFilters.NAME;
import static dev.filterable.dialects.writing.Vendors_VmFilters.OLD_HARDWARE;
import static dev.filterable.dialects.writing.Vendors_VmFilters.SNAPSHOTS;
import static dev.filterable.dialects.writing.Vendors_VmFilters.schema;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.Quirk;
import dev.filterable.Sort;
import dev.filterable.rest.TargetServer;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is written for the real ManageIQ, and what is refused. */
class ManageIqTargetTest {
    private static final TargetServer MANAGEIQ = TargetServer.manageIq();

    @Test
    void aHasOneAssociationHasNoKeyColumn() {
        assertThat(written(HARDWARE.isNotNull())).isEqualTo("filter[]=hardware.id!=nil");
    }

    @Test
    void aSizeHasItsUnit() {
        assertThat(written(HARDWARE.has(Vendors_HardwareFilters.MEMORY_MB.gte(8192))))
                .isEqualTo("filter[]=hardware.memory_mb>=8192.megabytes");
        assertThat(written(HARDWARE.has(Vendors_HardwareFilters.MEMORY_MB.in(List.of(1, 2)))))
                .isEqualTo("filter[]=hardware.memory_mb=1.megabytes&filter[]=or hardware.memory_mb=2.megabytes");
        assertThat(Written.of(MANAGEIQ.withQuirks(ID, Quirk.IN_MEGABYTES), schema(), ID.lt(4L)))
                .isEqualTo("filter[]=id<4.megabytes");
    }

    @Test
    void textThatAPlainFilterMisreadsBecomesARegularExpression() {
        assertThat(written(NAME.contains("web"))).isEqualTo("filter[]=name=~/web/");
        assertThat(written(NAME.eq("a\nb"))).isEqualTo("filter[]=name=~/\\Aa\\nb\\z/");
        assertThat(written(NAME.eq("Host-name"))).isEqualTo("filter[]=name=~/\\AHost-name\\z/");
        assertThat(Written.of(Dialect.MANAGEIQ, schema(), NAME.eq("Vm-name")))
                .isEqualTo("filter[]=name=~/\\AVm-name\\z/");
    }

    @Test
    void regularExpressionsAvoidWhatRubyReadsInItsOwnWay() {
        assertThat(written(NAME.regex("(?m)^web"))).isEqualTo("filter[]=name=~/^web/");
        assertThat(written(NAME.regex("(?m)^$"))).isEqualTo("filter[]=name=~/(?:\\A|\\n)$/");
        assertThat(written(NAME.regex("(?i)ß"))).isEqualTo("filter[]=name=~/[ßẞ]/");
        assertThat(written(NAME.iregex("s{2}"))).isEqualTo("filter[]=name=~/[Ssſ]{2,2}/");
        assertThat(written(NAME.regex("a{2}?"))).isEqualTo("filter[]=name=~/a{2,2}/");
    }

    @Test
    void noPatternGoesThroughAToManyAssociation() {
        assertThat(written(SNAPSHOTS.any(Vendors_SnapshotFilters.NAME.ne("nightly"))))
                .isEqualTo("filter[]=snapshots.id!=nil&filter[]=snapshots.name!='nightly'");
        assertThat(reason(SNAPSHOTS.any(Vendors_SnapshotFilters.NAME.startsWith("night"))))
                .contains("to-many");
    }

    @Test
    void aPatternIsAnAlternativeOnlyToOtherPatterns() {
        assertThat(written(NAME.startsWith("web").or(NAME.eq("db"))))
                .isEqualTo("filter[]=name=~/\\Aweb/&filter[]=or name=~/\\Adb\\z/");
        assertThat(reason(NAME.startsWith("web").or(ID.eq(1L)))).contains("one request for each alternative");
    }

    @Test
    void inclusiveTimesStepByAMicrosecond() {
        Instant noon = Instant.parse("2024-01-01T12:00:00Z");

        assertThat(written(CREATED_ON.gte(noon))).isEqualTo("filter[]=created_on>2024-01-01T11:59:59.999999Z");
        assertThat(written(CREATED_ON.lte(noon))).isEqualTo("filter[]=created_on<2024-01-01T12:00:00.000001Z");
    }

    @Test
    void numbersThatItChangesAreRefused() {
        assertThat(reason(COST.eq(new BigDecimal("0.125")))).contains("rounds");
        assertThat(reason(ID.eq(Long.MAX_VALUE))).contains("18 digits");
        assertThat(reason(HARDWARE.has(Vendors_HardwareFilters.V_TOTAL_DISKS.lt(2))))
                .contains("count for 0");
    }

    @Test
    void twoAssociationsToOneTableAreRefused() {
        assertThat(reason(HARDWARE.isNotNull().and(OLD_HARDWARE.isNull()))).contains("'hardware' and 'old_hardware'");
    }

    @Test
    void ignoringCaseGivesADirectionToTextKeysOnly() {
        Sort<Vendors.Vm> byName = new Sort<>(List.of(), NAME, false, Sort.Basis.LOWER_CASE);
        ListQuery<Vendors.Vm> all = ListQuery.of(schema(), Filter.always());
        TargetServer collating = MANAGEIQ.withServerCollation();

        assertThat(Written.of(collating, all.withOrder(List.of(byName, ID.ascending()))))
                .isEqualTo("sort_by=name,id&sort_order=asc&sort_options=ignore_case");
        assertThat(Written.refusal(() -> collating.write(all.withOrder(List.of(byName, ID.descending()))))
                        .reason())
                .contains("come last and ascend");
    }

    private static String written(Filter<Vendors.Vm> filter) {
        return Written.of(MANAGEIQ, schema(), filter);
    }

    private static String reason(Filter<Vendors.Vm> filter) {
        return Written.reason(MANAGEIQ, schema(), filter);
    }
}
