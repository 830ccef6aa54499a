package dev.filterable.dialects.hostile;

import static dev.filterable.Dialect.AWX;
import static dev.filterable.Dialect.BLUECAT;
import static dev.filterable.Dialect.CONCRETE;
import static dev.filterable.Dialect.MANAGEIQ;
import static dev.filterable.Dialect.NAUTOBOT;
import static dev.filterable.dialects.Case.encode;

import dev.filterable.Dialect;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Requests on devices that are at the limits, past them, or known to hurt other filter libraries. */
final class HostileQueries {
    record Query(Dialect dialect, String raw) {}

    static final List<Query> ALL = List.of(
            new Query(AWX, numbered(1000, "or__id=#", "&")),
            new Query(AWX, numbered(1001, "or__id=#", "&")),
            new Query(AWX, "id__in=" + numbered(10_000, "#", ",")),
            new Query(AWX, "name=" + "a".repeat(140_000)),
            new Query(AWX, "name__regex=" + encode("(a+)+$")),
            new Query(AWX, "name__iregex=" + encode("((a{100}){100}){100}")),
            new Query(AWX, "price__lt=1e999999999"),
            new Query(AWX, "price__lt=" + "9".repeat(100)),
            new Query(AWX, "creation_date__lt=9999-12-31T23:59:59-23:59"),
            new Query(AWX, "site__devices__interfaces__device__tags__slug=foo"),
            new Query(AWX, "admins__password__startswith=hash"),
            new Query(NAUTOBOT, numbered(1000, "id=#", "&")),
            new Query(NAUTOBOT, numbered(1000, "name__ic=#", "&")),
            new Query(NAUTOBOT, numbered(1000, "site=x#", "&")),
            new Query(NAUTOBOT, "installed_on__lt=99999-01-01"),
            new Query(NAUTOBOT, "name=a%00b&description=%FF"),
            new Query(NAUTOBOT, "offset=99999999999999999999"),
            new Query(MANAGEIQ, encode("filter[]") + "=" + encode("name=" + "*a".repeat(500))),
            new Query(MANAGEIQ, numbered(1000, encode("filter[]") + "=" + encode("tags.id!=") + "1#", "&")),
            new Query(MANAGEIQ, encode("filter[]") + "=name%3D%ED%A0%80"),
            new Query(CONCRETE, "timestamp_start=0&timestamp_end=" + "9".repeat(100)),
            new Query(CONCRETE, "creation_date__range=0001-01-01,9999-12-31"),
            new Query(CONCRETE, encode("custom_fields__a\"');--") + "=" + encode("\"x\"")),
            new Query(CONCRETE, "page=99999999999999999999"),
            new Query(BLUECAT, "filter=" + "(".repeat(32) + "id:1" + ")".repeat(32)),
            new Query(BLUECAT, "filter=" + "(".repeat(50_000)),
            new Query(BLUECAT, "filter=" + numbered(1000, "cpuCount:gt(#)", "+or+")));

    private HostileQueries() {}

    private static String numbered(int count, String pattern, String separator) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("#", String.valueOf(i)))
                .collect(Collectors.joining(separator));
    }
}
