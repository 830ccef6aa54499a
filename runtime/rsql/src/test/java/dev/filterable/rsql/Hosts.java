package dev.filterable.rsql;

import dev.filterable.InMemory;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.ResultPage;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.Responses;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Six rows, and ways to ask for them in RSQL. */
final class Hosts {
    private static final List<Host> ALL = rows();

    private Hosts() {}

    private static List<Host> rows() {
        Host.Site lyon = new Host.Site(1, "Lyon", "LYS", "1234", null);
        Host.Site annex = new Host.Site(2, "o'brien, (x)", "OBR", "1234", lyon);

        Host first = new Host(1, "web", 4);
        first.managed = true;
        first.price = new BigDecimal("10.50");
        first.status = Host.Status.PLANNED;
        first.boughtOn = LocalDate.parse("2024-02-29");
        first.bootedAt = Instant.parse("2024-05-17T00:00:00Z");
        first.serial = new UUID(0, 0xab);
        first.address = "10.0.0.1/24";
        first.extras = Map.of("rack_unit", 7);
        first.site = lyon;
        first.ports = List.of(new Host.Port(1, "eth0", 1), new Host.Port(2, "eth1", 10));
        first.tags = List.of("red", "blue");

        Host second = new Host(2, "Web_100%", 16);
        second.managed = false;
        second.price = new BigDecimal("3");
        second.status = Host.Status.ACTIVE;
        second.boughtOn = LocalDate.parse("2024-03-01");
        second.bootedAt = Instant.parse("2024-05-17T09:30:00Z");
        second.site = annex;
        second.ports = List.of(new Host.Port(3, "eth0", 10));
        second.tags = List.of("red");

        Host third = new Host(3, "a*b", 8);
        third.status = Host.Status.RETIRED;
        third.site = new Host.Site(3, null, null, "1234", annex);

        return List.of(first, second, third, new Host(4, null, null), new Host(5, "", 0), new Host(6, "a\\b", 1));
    }

    static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    static String filter(String expression) {
        return "filter=" + encode(expression);
    }

    static ResultPage<Host> page(String query, RequestContext context) {
        return InMemory.list(HostFilters.parse(RsqlDialect.INSTANCE, query, context), ALL);
    }

    static List<Long> ids(String query) {
        return ids(query, RequestContext.defaults());
    }

    static List<Long> ids(String query, RequestContext context) {
        return page(query, context).rows().stream().map(host -> host.id).toList();
    }

    static String body(String query, RequestContext context) {
        return Responses.json(Envelope.of(page(query, context)).body("http://localhost/hosts?" + query));
    }

    static List<Problem> problems(String query) {
        return problems(query, RequestContext.defaults());
    }

    static List<Problem> problems(String query, RequestContext context) {
        return HostFilters.validate(RsqlDialect.INSTANCE, query, context);
    }
}
