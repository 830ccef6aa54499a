package dev.filterable.peers;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes valid requests for machines, with every operator, type and kind of relation. */
final class RandomRequests {
    /** A filter, which can be spelled so that rsql-jpa avoids some of its faults. */
    interface Expression {
        String spelledToUndo(Set<Fault> faults);
    }

    /** A request, whose {@code sortAndPage} is encoded already. */
    record Request(Expression filter, String sortAndPage) {
        String query(Set<Fault> undone) {
            return Server.filter(filter.spelledToUndo(undone)) + sortAndPage;
        }
    }

    private record Path(String name, boolean isText, List<String> values) {}

    private static final List<String> NUMBERS = printed(Fleet.NUMBERS, "+4", "004", "7");
    private static final List<String> IDS = List.of("1", "2", "5", "11");
    private static final List<String> INSTANTS = Fleet.INSTANTS.stream()
            .flatMap(instant -> Stream.of(
                    instant.toString(),
                    DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(instant.atOffset(ZoneOffset.ofHours(2)))))
            .toList();

    private static final List<Path> OWN_FIELDS = List.of(
            text("name"),
            text("name"),
            text("location.city"),
            typed("cpuCount", NUMBERS),
            typed("managed", List.of("true", "FALSE", "yes", "no", "on", "off", "1", "0")),
            typed("utilization", printed(Fleet.FRACTIONS, ".5", "1e-1")),
            typed("price", printed(Fleet.PRICES, "10.5", "1e2", "9.991")),
            typed("boughtOn", printed(Fleet.DAYS)),
            typed("bootedAt", INSTANTS),
            typed("checkedAt", printed(Fleet.LOCAL_TIMES, "2024-02-29")),
            typed(
                    "serial",
                    printed(Fleet.SERIALS, Fleet.SERIALS.get(0).toString().toUpperCase(Locale.ROOT))),
            typed("status", printed(Fleet.STATUSES)));
    private static final List<Path> THROUGH_SITE = List.of(
            text("site.name"),
            typed("site.id", IDS),
            text("site.parent.name"),
            text("site.contacts.name"),
            typed("site.contacts.age", NUMBERS));
    private static final List<Path> THROUGH_PORTS =
            List.of(text("ports.name"), typed("ports.speed", NUMBERS), typed("ports.vlans", NUMBERS));
    private static final List<Path> THROUGH_OTHERS =
            List.of(text("admins.name"), typed("admins.age", NUMBERS), text("tags"));

    private static final List<String> SORT_NAMES = List.of(
            "name",
            "cpuCount",
            "managed",
            "price",
            "boughtOn",
            "bootedAt",
            "status",
            "location.city",
            "site",
            "site.name",
            "site.parent.name");

    private final Dice dice;

    RandomRequests(long seed) {
        dice = new Dice(seed);
    }

    private static Path text(String name) {
        return new Path(name, true, Fleet.TEXTS);
    }

    private static Path typed(String name, List<String> values) {
        return new Path(name, false, values);
    }

    private static List<String> printed(List<?> values, String... otherSpellings) {
        return Stream.concat(values.stream().map(Object::toString), Stream.of(otherSpellings))
                .toList();
    }

    Request next() {
        // Few paths in one request make it likely that several comparisons go through the same relation.
        List<Path> paths = new ArrayList<>(dice.several(1, 3, () -> dice.pick(OWN_FIELDS)));
        dice.several(0, 2, () -> dice.pick(List.of(THROUGH_SITE, THROUGH_PORTS, THROUGH_OTHERS)))
                .forEach(paths::addAll);
        String page = dice.pick("&size=100", "&size=100", "", "&size=7&page=" + dice.below(4));
        // The order of ties is open in rsql-jpa, so the last key settles them.
        return new Request(expression(paths, 2), String.join("", dice.several(0, 2, this::sort)) + "&sort=id" + page);
    }

    private String sort() {
        return "&sort=" + String.join(",", dice.several(1, 2, () -> dice.pick(SORT_NAMES)))
                + dice.pick("", ",asc", ",desc", ",DESC")
                + dice.pick("", "", ",ignorecase");
    }

    private Expression expression(List<Path> paths, int depth) {
        if (depth == 0 || dice.oneIn(4)) {
            return comparison(paths);
        }
        List<Expression> parts = dice.several(2, 3, () -> expression(paths, depth - 1));
        String separator = dice.pick(";", " and ", ",", " or ", ",");
        boolean grouped = !dice.oneIn(3);
        return faults -> parts.stream()
                .map(part -> part.spelledToUndo(faults))
                .collect(Collectors.joining(separator, grouped ? "(" : "", grouped ? ")" : ""));
    }

    private Expression comparison(List<Path> paths) {
        Path path = dice.pick(paths);
        if (path.values().equals(NUMBERS) && dice.oneIn(8)) {
            return sqlPattern(path.name() + dice.pick("=like=", "=notlike=", "=ilike="), dice.pick("1", "4", "-1"));
        }
        return switch (dice.below(path.isText() ? 11 : 6)) {
            case 0 -> nullTest(path.name().equals("site.id") ? "site" : path.name());
            case 1 -> plain(path, dice.pick("<", "<=", ">", ">=", "=lt=", "=le=", "=gt=", "=ge="), 1, 1);
            case 2 -> plain(path, dice.pick("=in=", "=out="), 1, 4);
            case 3 -> plain(path, dice.pick("=between=", "=bt=", "=notbetween=", "=nb="), 2, 2);
            case 4, 5 -> path.isText() ? equality(path, dice.pick(path.values())) : plain(path, equalOrNot(), 1, 1);
            case 6 -> plain(path, dice.pick("=icase=", "=ic="), 1, 1);
            case 7, 8 -> equality(path, pattern());
            default -> like(path);
        };
    }

    private String equalOrNot() {
        return dice.pick("==", "!=");
    }

    private Expression plain(Path path, String operator, int least, int most) {
        List<String> values = dice.several(least, most, () -> word(dice.pick(path.values())));
        String arguments = values.size() == 1 ? values.get(0) : "(" + String.join(",", values) + ")";
        return faults -> path.name() + operator + arguments;
    }

    private Expression nullTest(String name) {
        String isNull = dice.pick("=isnull=", "=null=", "=na=");
        String notNull = dice.pick("=notnull=", "=isnotnull=", "=nn=");
        boolean wantsNull = dice.oneIn(2);
        String direct = name + (wantsNull ? isNull : notNull) + dice.pick("true", "true", "''", "");
        String reversed = dice.oneIn(4) ? name + (wantsNull ? notNull : isNull) + "false" : direct;
        return faults -> faults.contains(Fault.IGNORED_FALSE) ? direct : reversed;
    }

    private Expression equality(Path path, String value) {
        String start = path.name() + equalOrNot();
        return value.contains("*") ? sqlPattern(start, value) : faults -> start + word(value);
    }

    private Expression like(Path path) {
        String operator = dice.pick("=like=", "=ke=", "=notlike=", "=nk=", "=ilike=", "=ik=", "=inotlike=", "=ni=");
        return sqlPattern(path.name() + operator, fragment());
    }

    private static Expression sqlPattern(String start, String value) {
        String escaped = value.replaceAll("[%_]", "\\" + Endpoints.LIKE_ESCAPE + "$0");
        return faults -> start + word(faults.contains(Fault.SQL_WILDCARDS) ? escaped : value);
    }

    private String pattern() {
        return dice.pick("", "", "^")
                + dice.pick("", "*")
                + String.join("*", dice.several(1, 2, this::fragment))
                + dice.pick("", "*");
    }

    private String fragment() {
        return dice.pick("w", "W", "eb", "EB", "b", "1", "a", "é", "\\", "'", " ", "*", "%", "_", "b_", "0%", "");
    }

    private static String word(String value) {
        return value.matches("[^ \"'();,=<>!~]+") ? value : "'" + value.replaceAll("['\\\\]", "\\\\$0") + "'";
    }
}
