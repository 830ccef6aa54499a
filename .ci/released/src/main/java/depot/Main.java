package depot;

import static dev.filterable.Dialect.AWX;
import static dev.filterable.Dialect.BLUECAT;
import static dev.filterable.Dialect.CONCRETE;
import static dev.filterable.Dialect.MANAGEIQ;
import static dev.filterable.Dialect.NAUTOBOT;

import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.Queries;
import dev.filterable.rest.Responses;
import java.time.LocalDate;
import java.util.List;

/** Parses, filters, renders and writes in each dialect, and prints the answers that {@code expected.txt} holds. */
final class Main {
    private static final String URL = "http://localhost/rows";
    private static final RequestContext CONTEXT =
            RequestContext.defaults().withCaller("ada").withKeys(InMemory.keys(Rows.BY_SCHEMA::get));

    private Main() {}

    public static void main(String[] arguments) {
        answerRequests();
        runTypedFilters();
        for (Dialect dialect : List.of(AWX, NAUTOBOT, MANAGEIQ, CONCRETE, BLUECAT)) {
            write(dialect);
        }
        render(AWX, "id=1");
        render(NAUTOBOT, "limit=1");
        render(MANAGEIQ, "filter[]=id=1&expand=resources&attributes=name,load,site.address_city,ports");
        render(CONCRETE, "id=2");
        render(BLUECAT, "filter=id:3");
        var specimens = InMemory.list(SpecimenFilters.parse(AWX, "code=7&ratio__lt=1"), List.of(Specimen.ONE));
        System.out.println(Responses.json(Envelope.of(specimens).body(URL)));
    }

    private static void answerRequests() {
        answer(AWX, "host__regex=-1$&order_by=-CPUs&trace=1");
        answer(AWX, "or__price__gte=5000&or__site__isnull=true");
        answer(AWX, "ports__label=eth0&ports__speed__gte=1000");
        answer(AWX, "site__region__parent__slug=europe");
        answer(AWX, "site__address_floor=2&site__racks__gt=10");
        answer(AWX, "not__state=up");
        answer(AWX, "bigger_than=4");
        answer(AWX, "role_level=admin_role");
        answer(AWX, "site__search=OSA");
        answer(AWX, "password=hunter2");
        answer(AWX, "remark=noisy");
        answer(AWX, "order_by=weight");
        answer(AWX, "ports__speed__lt=5");
        answer(NAUTOBOT, "region=europe");
        answer(NAUTOBOT, "site=osaka&site=null&sort=name");
        answer(NAUTOBOT, "cf_tier=gold");
        answer(NAUTOBOT, "network__net_contains=10.0.0.5");
        answer(NAUTOBOT, "ip__family=6");
        answer(NAUTOBOT, "q=WEB");
        answer(NAUTOBOT, "region=atlantis");
        answer(MANAGEIQ, "filter[]=installed_on>2021-01-01");
        answer(MANAGEIQ, "filter[]=name='*-1'&sort_by=load&sort_order=desc");
        answer(MANAGEIQ, "filter[]=site.name='lyon'&filter[]=or site_id=NULL");
        answer(CONCRETE, "atleast=high");
        answer(CONCRETE, "weight__range=5,10");
        answer(CONCRETE, "site=00000000-0000-0000-0000-000000000002");
        answer(CONCRETE, "active=true&ordering=-id");
        answer(CONCRETE, "changed_at__lt=2024-03-01T00:00:00Z");
        answer(BLUECAT, "filter=CPUs:ge(8) or tags.value:'web'&orderBy=desc(price)");
        answer(BLUECAT, "filter=extras.units:gt(1)");
        answer(BLUECAT, "filter=site.addressCity:startsWith('Ly')");
        answer(BLUECAT, "filter=level:'medium'");
    }

    private static void answer(Dialect dialect, String query) {
        String answer;
        try {
            answer = idsOf(MachineFilters.parse(dialect, query, CONTEXT)).toString();
        } catch (InvalidFilterException invalid) {
            List<Problem> problems = MachineFilters.validate(dialect, query, CONTEXT);
            answer = invalid.status() + " "
                    + problems.stream().map(Problem::code).toList();
        }
        System.out.println(dialect + " " + query + " -> " + answer);
    }

    private static void runTypedFilters() {
        run("regex", MachineFilters.NAME.iregex("^DB"));
        run("converter", MachineFilters.PRICE.lt(new Machine.Money(5000)));
        run("enum", MachineFilters.STATE.in(List.of(Machine.State.DOWN)));
        run(
                "date",
                MachineFilters.INSTALLED_ON.gt(LocalDate.parse("2021-01-01")).not());
        run("address", MachineFilters.IP.isIpv4());
        run("custom field", MachineFilters.EXTRAS.eq("tier", "gold"));
        run("method", MachineFilters.BIGGER_THAN.eq(2));
        run("to-many", MachineFilters.PORTS.none(PortFilters.LABEL.eq("eth1")));
        Filter<Region> inEurope = Filter.under(RegionFilters.PARENT, RegionFilters.SLUG.eq("europe"));
        run("tree", MachineFilters.SITE.has(SiteFilters.REGION.has(inEurope)));
    }

    private static void run(String name, Filter<Machine> filter) {
        System.out.println("typed " + name + " -> " + idsOf(ListQuery.of(MachineFilters.schema(), filter)));
    }

    private static void write(Dialect dialect) {
        Filter<Machine> filter = MachineFilters.CPU_COUNT.gte(4).and(MachineFilters.LEVEL.eq(Machine.Level.HIGH));
        String written = Queries.write(dialect, MachineFilters.schema(), filter.and(MachineFilters.ID.lt(9L)));
        answer(dialect, written);
    }

    private static void render(Dialect dialect, String query) {
        var page = InMemory.list(MachineFilters.parse(dialect, query), Rows.MACHINES);
        System.out.println(dialect + " " + Responses.json(Envelope.of(page).body(URL)));
    }

    private static List<Long> idsOf(ListQuery<Machine> query) {
        return InMemory.list(query, Rows.MACHINES).rows().stream()
                .map(Machine::id)
                .toList();
    }
}
