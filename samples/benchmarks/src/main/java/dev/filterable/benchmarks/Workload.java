package dev.filterable.benchmarks;

import dev.filterable.Dialect;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Twelve predicates in the language of each contestant. A benchmark takes the first 1, 4 or 12, joined by "and". */
final class Workload {
    private static final List<String> AWX = List.of(
            "name=core-sw01",
            "cpu_count__gte=4",
            "status__in=ACTIVE,PLANNED",
            "room__name=Lyon",
            "description__contains=office",
            "memory_mb__lt=65536",
            "retired=false",
            "price__lte=1999.99",
            "installed_on__gte=2020-01-01",
            "rack_unit__in=1,2,3",
            "id__gt=100",
            "cpu_count__lt=64");

    private static final List<String> NAUTOBOT = List.of(
            "name=core-sw01",
            "cpu_count__gte=4",
            "status=ACTIVE&status=PLANNED",
            "room_name=Lyon",
            "description__ic=office",
            "memory_mb__lt=65536",
            "retired=false",
            "price__lte=1999.99",
            "installed_on__gte=2020-01-01",
            "rack_unit=1&rack_unit=2&rack_unit=3",
            "id__gt=100",
            "cpu_count__lt=64");

    private static final List<String> MANAGEIQ = List.of(
            "name=core-sw01",
            "cpu_count>=4",
            "status=[ACTIVE,PLANNED]",
            "room.name=Lyon",
            "description=*office*",
            "memory_mb<65536",
            "retired=false",
            "price<=1999.99",
            "installed_on>=2020-01-01",
            "rack_unit=[1,2,3]",
            "id>100",
            "cpu_count<64");

    private static final List<String> BLUECAT = List.of(
            "name:'core-sw01'",
            "cpuCount:ge(4)",
            "status:in('ACTIVE','PLANNED')",
            "room.name:'Lyon'",
            "description:contains('office')",
            "memoryMb:lt(65536)",
            "retired:false",
            "price:le(1999.99)",
            "installedOn:ge('2020-01-01')",
            "rackUnit:in(1,2,3)",
            "id:gt(100)",
            "cpuCount:lt(64)");

    private static final List<String> RSQL = List.of(
            "name==core-sw01",
            "cpuCount=ge=4",
            "status=in=(ACTIVE,PLANNED)",
            "room.name==Lyon",
            "description==*office*",
            "memoryMb=lt=65536",
            "retired==false",
            "price=le=1999.99",
            "installedOn=ge=2020-01-01",
            "rackUnit=in=(1,2,3)",
            "id=gt=100",
            "cpuCount=lt=64");

    private static final List<String> SPRING_FILTER = List.of(
            "name:'core-sw01'",
            "cpuCount>:4",
            "status in ['ACTIVE','PLANNED']",
            "room.name:'Lyon'",
            "description~'*office*'",
            "memoryMb<65536",
            "retired:false",
            "price<:1999.99",
            "installedOn>:'2020-01-01'",
            "rackUnit in [1,2,3]",
            "id>100",
            "cpuCount<64");

    private Workload() {}

    /** Returns the raw query string, with the expressions encoded as a browser's form would send them. */
    static String query(Dialect dialect, int predicates) {
        return switch (dialect) {
            case AWX, CONCRETE -> String.join("&", AWX.subList(0, predicates));
            case NAUTOBOT -> String.join("&", NAUTOBOT.subList(0, predicates));
            case MANAGEIQ ->
                MANAGEIQ.stream()
                        .limit(predicates)
                        .map(filter -> encode("filter[]") + "=" + encode(filter))
                        .collect(Collectors.joining("&"));
            case BLUECAT -> "filter=" + encode(String.join(" and ", BLUECAT.subList(0, predicates)));
        };
    }

    static String rsql(int predicates) {
        return String.join(";", RSQL.subList(0, predicates));
    }

    static String springFilter(int predicates) {
        return String.join(" and ", SPRING_FILTER.subList(0, predicates));
    }

    /** The baseline: each name and value decoded, and nothing else. */
    static List<String[]> splitAndDecode(String query) {
        List<String[]> pairs = new ArrayList<>();
        for (String pair : query.split("&", -1)) {
            int equals = pair.indexOf('=');
            pairs.add(new String[] {decode(pair.substring(0, equals)), decode(pair.substring(equals + 1))});
        }
        return pairs;
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    private static String decode(String text) {
        return URLDecoder.decode(text, StandardCharsets.UTF_8);
    }
}
