package dev.filterable.dialects.writing;

import static dev.filterable.dialects.writing.Written.devices;
import static dev.filterable.dialects.writing.Written.everywhere;
import static dev.filterable.inventory.model.DeviceFilters.CPU_COUNT;
import static dev.filterable.inventory.model.DeviceFilters.CREATION_DATE;
import static dev.filterable.inventory.model.DeviceFilters.CUSTOM_FIELDS;
import static dev.filterable.inventory.model.DeviceFilters.DESCRIPTION;
import static dev.filterable.inventory.model.DeviceFilters.INSTALLED_ON;
import static dev.filterable.inventory.model.DeviceFilters.INTERFACES;
import static dev.filterable.inventory.model.DeviceFilters.NAME;
import static dev.filterable.inventory.model.DeviceFilters.SITE;
import static dev.filterable.inventory.model.DeviceFilters.STATUS;
import static dev.filterable.inventory.model.DeviceFilters.TAGS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.inventory.model.AddressFilters;
import dev.filterable.inventory.model.Device;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.inventory.model.InterfaceFilters;
import dev.filterable.inventory.model.NetworkFilters;
import dev.filterable.inventory.model.RegionFilters;
import dev.filterable.inventory.model.SiteFilters;
import dev.filterable.inventory.model.Status;
import dev.filterable.inventory.model.TagFilters;
import dev.filterable.inventory.model.UserFilters;
import dev.filterable.rest.Queries;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The exact text for typical filters. Five answers stand for AWX, Nautobot, ManageIQ, Concrete and BlueCat. */
class FilterSpellingTest {

    @Test
    void conjunction() {
        assertThat(everywhere(STATUS.eq(Status.ACTIVE).and(CPU_COUNT.gte(4))))
                .containsExactly(
                        "status=active&cpu_count__gte=4",
                        "status=active&cpu_count__gte=4",
                        "filter[]=status='active'&filter[]=cpu_count>=4",
                        "status=active&cpu_count__gte=4",
                        "filter=status:eq('active') and cpuCount:ge(4)");
    }

    @Test
    void alternativesOnOneFieldBecomeAList() {
        assertThat(everywhere(CPU_COUNT.eq(2).or(CPU_COUNT.eq(4))))
                .containsExactly(
                        "cpu_count__in=2,4",
                        "cpu_count=2&cpu_count=4",
                        "filter[]=cpu_count=[2,4]",
                        "cpu_count__in=2,4",
                        "filter=cpuCount:in(2,4)");
    }

    @Test
    void alternativesAcrossFields() {
        assertThat(everywhere(NAME.eq("a").or(CPU_COUNT.lt(2))))
                .containsExactly(
                        "or__name=a&or__cpu_count__lt=2",
                        "refused",
                        "filter[]=name='a'&filter[]=or cpu_count<2",
                        "refused",
                        "filter=name:eq('a') or cpuCount:lt(2)");
    }

    @Test
    void aNegationKeepsNulls() {
        assertThat(everywhere(INSTALLED_ON.ne(LocalDate.of(2020, 1, 2))))
                .containsExactly(
                        "not__installed_on=2020-01-02",
                        "installed_on__n=2020-01-02",
                        "filter[]=installed_on!=2020-01-02&filter[]=or installed_on=nil",
                        "installed_on!=2020-01-02",
                        "filter=installedOn:lt('2020-01-02') or installedOn:gt('2020-01-02') or installedOn:eq(null)");
    }

    @Test
    void aFieldThatIsNeverNullNeedsNoCareForNull() {
        assertThat(devices(Dialect.MANAGEIQ, NAME.ne("a").and(CPU_COUNT.gt(4))))
                .isEqualTo("filter[]=name!='a'&filter[]=cpu_count>4");
    }

    @Test
    void nullTests() {
        assertThat(everywhere(CPU_COUNT.isNull().and(SITE.isNotNull())))
                .containsExactly(
                        "cpu_count__isnull=true&site__isnull=false",
                        "cpu_count__isnull=true&site__n=null",
                        "filter[]=cpu_count=nil&filter[]=site.id!=nil",
                        "cpu_count__isempty=true&site__isnull=false",
                        "filter=cpuCount:eq(null) and site.id:ne(null)");
    }

    @Test
    void textThatLooksLikeNull() {
        assertThat(everywhere(DESCRIPTION.eq("null")))
                .containsExactly(
                        "description__gte=null&description__lte=null",
                        "description__re=^null$",
                        "filter[]=description='null'",
                        "description=null",
                        "filter=description:eq('null')");
    }

    @Test
    void emptyText() {
        assertThat(everywhere(DESCRIPTION.eq("")))
                .containsExactly(
                        "description=",
                        "description__re=^$",
                        "filter[]=description=''",
                        "description__in=",
                        "filter=description:eq('')");
    }

    @Test
    void textWithSpacesQuotesAndWildcards() {
        assertThat(everywhere(NAME.eq(" 5% o'b")))
                .containsExactly(
                        "name= 5% o'b",
                        "name= 5% o'b", "filter[]=name==' 5% o'b'", "name__in= 5% o'b", "filter=name:eq(\" 5% o'b\")");
    }

    @Test
    void aCommaInAList() {
        assertThat(everywhere(NAME.in(List.of("a,b", "c"))))
                .containsExactly(
                        "or__name=a,b&or__name=c",
                        "name=a,b&name=c",
                        "filter[]=name='a,b'&filter[]=or name='c'",
                        "refused",
                        "filter=name:in('a,b','c')");
    }

    @Test
    void substringsUseARegularExpressionOnlyWhereNothingElseWorks() {
        assertThat(everywhere(NAME.icontains("a.b")))
                .containsExactly(
                        "name__icontains=a.b",
                        "name__ic=a.b",
                        "filter[]=name=~/a\\.b/i",
                        "name__icontains=a.b",
                        "refused");
        assertThat(everywhere(NAME.startsWith("core")))
                .containsExactly(
                        "name__startswith=core",
                        "name__re=^core",
                        "filter[]=name=~/\\Acore/",
                        "refused",
                        "filter=name:startsWith('core')");
    }

    @Test
    void regularExpressionsKeepTheMeaningOfDotsAndAnchors() {
        assertThat(everywhere(NAME.regex("^a.[.$]$")))
                .startsWith("name__regex=^a.[.$]$", "name__re=^a.[.$]$", "filter[]=name=~/\\Aa.[.$]\\z/m");
        assertThat(devices(Dialect.AWX, NAME.matches(new Condition.Regex("^a.", false, false, true))))
                .isEqualTo("name__regex=(?:^|\\n)a[^\\n]");
    }

    @Test
    void aMomentIsNeverReadAsAPeriod() {
        assertThat(everywhere(CREATION_DATE.gt(Instant.parse("2020-01-02T03:04:05Z"))))
                .containsExactly(
                        "creation_date__gt=2020-01-02T03:04:05Z",
                        "creation_date__gt=2020-01-02T03:04:05Z",
                        "filter[]=creation_date>2020-01-02T03:04:05Z",
                        "creation_date__gt=2020-01-02T03:04:05.000000Z",
                        "filter=creationDate:gt('2020-01-02T03:04:05Z')");
    }

    @Test
    void toOneRelation() {
        assertThat(everywhere(SITE.has(SiteFilters.SLUG.eq("paris"))))
                .containsExactly(
                        "site__slug=paris",
                        "site=paris",
                        "filter[]=site.slug='paris'",
                        "site__slug=paris",
                        "filter=site.slug:eq('paris')");
    }

    @Test
    void twoRelatedRows() {
        assertThat(everywhere(TAGS.any(TagFilters.SLUG.eq("a")).and(TAGS.any(TagFilters.SLUG.eq("b")))))
                .containsExactly(
                        "chain__tags__slug=a&chain__tags__slug=b",
                        "tag=a&tag=b",
                        "refused",
                        "refused",
                        "filter=tags.slug:eq('a') and tags.slug:eq('b')");
    }

    @Test
    void oneRelatedRow() {
        assertThat(everywhere(INTERFACES.any(InterfaceFilters.NAME.eq("eth0").and(InterfaceFilters.ENABLED.eq(true)))))
                .containsExactly(
                        "interfaces__name=eth0&interfaces__enabled=true",
                        "refused",
                        "filter[]=interfaces.name='eth0'&filter[]=interfaces.enabled=true",
                        "refused",
                        "refused");
    }

    @Test
    void awxBindsANegationToTheSharedRowOnlyWhenItShould() {
        Filter<Device> same = INTERFACES.any(InterfaceFilters.SPEED.ne(10).and(InterfaceFilters.NAME.eq("eth0")));
        Filter<Device> apart =
                INTERFACES.any(InterfaceFilters.NAME.eq("eth0")).and(INTERFACES.none(InterfaceFilters.SPEED.eq(10)));

        assertThat(devices(Dialect.AWX, same)).isEqualTo("interfaces__name=eth0&not__interfaces__speed=10");
        assertThat(devices(Dialect.AWX, apart)).isEqualTo("interfaces__name=eth0&chain__not__interfaces__speed=10");
    }

    @Test
    void onlyNautobotFollowsATreeAndItAlwaysDoes() {
        var france = RegionFilters.SLUG.eq("france");

        assertThat(everywhere(SITE.has(SiteFilters.REGION.has(Filter.under(RegionFilters.PARENT, france)))))
                .containsExactly("refused", "region=france", "refused", "refused", "refused");
        assertThat(everywhere(SITE.has(SiteFilters.REGION.has(france))))
                .startsWith("site__region__slug=france", "refused");
    }

    @Test
    void customFields() {
        assertThat(everywhere(CUSTOM_FIELDS.eq("rack_units", 2)))
                .containsExactly(
                        "refused",
                        "cf_rack_units=2",
                        "refused",
                        "custom_fields__rack_units=2",
                        "filter=customFields.rackUnits:eq(2)");
    }

    @Test
    void addressesAndNetworks() {
        assertThat(everywhere(AddressFilters.schema(), AddressFilters.HOST.within(Cidr.parse("10.1.0.0/16"))))
                .containsExactly(
                        "refused",
                        "host__net_host_contained=10.1.0.0/16",
                        "filter[]=host='10.1.%'",
                        "refused",
                        "filter=host:ge('10.1.0.0') and host:le('10.1.255.255')");
        assertThat(everywhere(NetworkFilters.schema(), NetworkFilters.NETWORK.covers(Cidr.parse("10.0.0.5"))))
                .containsExactly(
                        "refused",
                        "network__net_contains_or_equals=10.0.0.5/32",
                        "refused",
                        "refused",
                        "filter=network:contains('10.0.0.5')");
    }

    @Test
    void concreteAvoidsTheNegationsThatItsOriginalGetsWrong() {
        assertThat(devices(Dialect.CONCRETE, NAME.ne("a").and(CPU_COUNT.ne(4)))).isEqualTo("name!=a&cpu_count!=4");
        assertThat(devices(Dialect.CONCRETE, SITE.has(SiteFilters.NAME.eq("a")).not()))
                .isEqualTo("site__name__in!=a");
        assertThat(Written.of(
                        Dialect.CONCRETE,
                        UserFilters.schema(),
                        UserFilters.LEVEL.matches(new Condition.In(List.of("superuser", "admin")))))
                .isEqualTo("atleast=admin");
    }

    @Test
    void reservedNames() {
        assertThat(everywhere(
                        Awkward_BoxFilters.schema(),
                        Awkward_BoxFilters.LIMIT.eq(5).and(Awkward_BoxFilters.SEARCH.eq("a"))))
                .containsExactly(
                        "limit__exact=5&search__exact=a",
                        "limit__gte=5&limit__lte=5&search=a",
                        "filter[]=limit=5&filter[]=search='a'",
                        "limit=5&search__in=a",
                        "filter=limit:eq(5) and search:eq('a')");
    }

    @Test
    void constants() {
        assertThat(everywhere(Filter.always())).containsOnly("");
        assertThat(everywhere(NAME.in(List.of())))
                .containsExactly(
                        "id=0&not__id=0",
                        "id=0&id__n=0",
                        "filter[]=id=0&filter[]=id!=0",
                        "id=0&id!=0",
                        "filter=id:eq(0) and id:ne(0)");
    }

    @Test
    void everythingButPlainCharactersIsEncoded() {
        assertThat(Queries.write(Dialect.MANAGEIQ, DeviceFilters.schema(), NAME.eq("é &+#")))
                .isEqualTo("filter%5B%5D=name%3D%27%C3%A9%20%26%2B%23%27");
    }
}
