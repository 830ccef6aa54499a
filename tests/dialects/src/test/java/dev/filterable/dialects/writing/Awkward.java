package dev.filterable.dialects.writing;

import dev.filterable.Cidr;
import dev.filterable.CustomField;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;

/** A model whose names are the dialects' own words and whose few values collide often, so that slips show. */
final class Awkward {
    static final List<String> TEXTS = List.of(
            "",
            "a",
            "A",
            "ab",
            "a,b",
            " a",
            "a ",
            "null",
            "None",
            "nil",
            "a%",
            "*",
            "'a'",
            "\"",
            "a\\",
            "a'\"\\b",
            "[a]",
            "a\nb",
            "\n",
            "é",
            "É",
            "7",
            "a.b",
            "/a/i",
            "~a",
            "=a",
            "a&b=c+d",
            "😀",
            "a b",
            "00000000-0000-0000-0000-000000000001");
    static final List<Cidr> BLOCKS = Stream.of(
                    "0.0.0.0/0",
                    "10.0.0.0/8",
                    "10.0.0.0/24",
                    "10.0.0.5/24",
                    "10.0.0.5/32",
                    "10.0.1.0/24",
                    "100.0.0.0/8",
                    "255.255.255.255/32",
                    "::/0",
                    "a00::/8",
                    "2001:db8::/32",
                    "2001:db8::1/128")
            .map(Cidr::parse)
            .toList();
    private static final List<Instant> TIMES = Stream.of(
                    "2020-01-01T00:00:00Z",
                    "2020-01-01T00:00:00.000000001Z",
                    "2020-01-01T00:00:00.5Z",
                    "2020-01-01T00:00:01Z",
                    "2020-01-01T23:59:59.999999999Z",
                    "2020-01-02T00:00:00Z")
            .map(Instant::parse)
            .toList();

    enum Grade {
        @FilterValue("low")
        LOW,
        @FilterValue("null")
        NULL,
        @FilterValue("a,b")
        PAIR,
        @FilterValue("5%")
        SHARE,
        @FilterValue("top")
        TOP
    }

    @Filterable(
            regex = true,
            shortcuts = {
                @Filterable.Shortcut(name = "zone", path = "shelf.zone"),
                @Filterable.Shortcut(name = "shelf_name", path = "shelf.name"),
                @Filterable.Shortcut(name = "bolt", path = "parts.bolts"),
                @Filterable.Shortcut(name = "part_name", path = "parts.name")
            })
    record Box(
            long id,
            @FilterField(search = true) String name,
            @FilterField(search = true) @NonNull String search,
            Integer limit,
            byte page,
            Boolean in,
            Double order,
            BigDecimal mine,
            LocalDate range,
            Instant seen,
            @FilterField(ranked = true) Grade grade,
            @FilterField(network = true) Cidr network,
            @FilterField(address = true) Cidr host,
            @FilterField(
                            customFields = {
                                @FilterField.Custom(name = "text"),
                                @FilterField.Custom(name = "loose", type = CustomField.Type.LOOSE_TEXT),
                                @FilterField.Custom(
                                        name = "pick",
                                        type = CustomField.Type.SELECT,
                                        options = {"a", "null"}),
                                @FilterField.Custom(name = "count", type = CustomField.Type.INTEGER),
                                @FilterField.Custom(name = "flag", type = CustomField.Type.BOOLEAN),
                                @FilterField.Custom(name = "day", type = CustomField.Type.DATE)
                            })
                    Map<String, Object> extras,
            List<String> labels,
            Shelf shelf,
            List<Part> parts) {}

    @Filterable(regex = true)
    record Shelf(long id, UUID uid, @FilterField(naturalKey = true) String name, Zone zone, List<Bolt> bolts) {}

    @Filterable
    record Zone(
            long id,
            @FilterField(naturalKey = true) @NonNull String slug,
            @FilterField(treeParent = true) Zone parent) {}

    @Filterable(regex = true)
    record Part(long id, UUID uid, String name, boolean enabled, Zone zone, List<Bolt> bolts) {}

    @Filterable
    record Bolt(long id, Integer size, boolean exact) {}

    private final Random random = new Random(1);
    private final List<Zone> zones = new ArrayList<>();
    private final List<Bolt> bolts = rows(6, id -> new Bolt(id, orNull(List.of(0, 1, 2)), random.nextBoolean()));
    private final List<Shelf> shelves;
    private final List<Part> parts;
    final List<Box> boxes;

    Awkward() {
        for (String slug : List.of("a", "ab", "null", "2", "é")) {
            zones.add(new Zone(zones.size(), slug, zones.isEmpty() ? null : orNull(zones)));
        }
        shelves = rows(12, id -> new Shelf(id, new UUID(0, id), orNull(TEXTS), orNull(zones), few(bolts)));
        parts = rows(
                12,
                id -> new Part(id, new UUID(0, id), orNull(TEXTS), random.nextBoolean(), orNull(zones), few(bolts)));
        boxes = rows(200, this::box);
    }

    private Box box(long id) {
        return new Box(
                id,
                orNull(TEXTS),
                one(TEXTS),
                orNull(List.of(-1, 0, 1, 2, 10)),
                one(List.of(Byte.MIN_VALUE, (byte) 0, (byte) 1, Byte.MAX_VALUE)),
                orNull(List.of(true, false)),
                orNull(List.of(-0.0, 0.1, 1e21, 1e-9)),
                orNull(List.of(
                        new BigDecimal("10.00"), BigDecimal.TEN, new BigDecimal("1E+3"), new BigDecimal("-0.5"))),
                orNull(List.of(LocalDate.of(2020, 1, 1), LocalDate.of(2020, 1, 2), LocalDate.of(9999, 12, 31))),
                orNull(TIMES),
                orNull(List.of(Grade.values())),
                orNull(BLOCKS),
                orNull(BLOCKS),
                random.nextInt(10) == 0 ? null : extras(),
                few(TEXTS),
                orNull(shelves),
                few(parts));
    }

    /** A key may hold what its declaration does not allow. */
    private Map<String, Object> extras() {
        Map<String, Object> extras = new LinkedHashMap<>();
        for (String key : List.of("text", "loose", "pick", "count", "flag", "day")) {
            if (random.nextInt(5) > 0) {
                extras.put(
                        key, orNull(List.of("", "a", "A", "ab", "null", "7", 7, -1, 7.5, true, false, "2020-01-01")));
            }
        }
        return extras;
    }

    private static <R> List<R> rows(int count, LongFunction<R> row) {
        return LongStream.range(0, count).mapToObj(row).toList();
    }

    private <V> V one(List<V> values) {
        return values.get(random.nextInt(values.size()));
    }

    private <V> V orNull(List<V> values) {
        return random.nextInt(5) == 0 ? null : one(values);
    }

    private <V> List<V> few(List<V> values) {
        return IntStream.range(0, random.nextInt(4))
                .mapToObj(i -> one(values))
                .distinct()
                .toList();
    }
}
