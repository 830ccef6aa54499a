package dev.filterable.jpa.internal.sql;

import dev.filterable.Condition.JsonType;
import dev.filterable.Condition.Place;
import dev.filterable.internal.regex.RegexNode;
import dev.filterable.internal.regex.RegexPrinter;
import dev.filterable.internal.regex.RegexSyntax;
import dev.filterable.internal.util.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hibernate.dialect.Dialect;
import org.jspecify.annotations.Nullable;

/** MariaDB, whose default collations ignore case, accents and trailing spaces. */
public final class MariaDb implements Database {
    private static final ValueLimits LIMITS = new ValueLimits(
            /* lowestCodePoint= */ 0,
            Instant.parse("9999-12-31T23:59:59.999999Z"),
            ChronoUnit.MICROS,
            /* mostDigits= */ 65,
            /* highestScale= */ 38);

    /** The steps of backtracking that one row may take. */
    private static final String STEP_LIMIT = "(*LIMIT_MATCH=2000000)";

    private final Set<DatabaseTrait> traits =
            EnumSet.of(DatabaseTrait.COMPARES_FLOATS_AS_DOUBLES, DatabaseTrait.SORTS_UUIDS_OUT_OF_ORDER);

    /**
     * MariaDB 10 introduces itself as version 5.5.5. MySQL's driver believes that, and so does Hibernate when it asks
     * that driver. Both then hold back what MySQL 5.5 lacked.
     *
     * @param version the server's version as the driver reports it
     */
    public MariaDb(Dialect dialect, String version) {
        if (version.startsWith("5.5.5-")) {
            traits.add(DatabaseTrait.DRIVER_DROPS_FRACTIONS);
        }
        if (!dialect.supportsRecursiveCTE()) {
            traits.add(DatabaseTrait.NEEDS_RECURSION_AS_TEXT);
        }
    }

    /** Adds a fraction of a second to a bound time, or to the right side of a comparison that ends in one. */
    public static Sql plusFraction(Sql endsInTime, int nanoseconds) {
        return Sql.of("? + interval ? microsecond", endsInTime, nanoseconds / 1000);
    }

    @Override
    public boolean has(DatabaseTrait trait) {
        return traits.contains(trait);
    }

    /** MariaDB has no infinity, and its integers have no more digits than its decimals. */
    @Override
    public NearestStorable nearest(Object operand) {
        if (operand instanceof BigInteger number) {
            NearestStorable nearest = LIMITS.nearest(new BigDecimal(number));
            return new NearestStorable(((BigDecimal) nearest.value()).toBigInteger(), nearest.side());
        } else if (operand instanceof Double number && !Double.isFinite(number)) {
            return NearestStorable.exact(number).movedTo(number < 0 ? -Double.MAX_VALUE : Double.MAX_VALUE);
        } else if (operand instanceof Float number && !Float.isFinite(number)) {
            return NearestStorable.exact(number).movedTo(number < 0 ? -Float.MAX_VALUE : Float.MAX_VALUE);
        }
        return LIMITS.nearest(operand);
    }

    @Override
    public Sql asText(Sql value) {
        return Sql.of("convert(? using utf8mb4)", value);
    }

    @Override
    public Sql asFloat(Sql number) {
        return Sql.of("cast(? as float)", number);
    }

    @Override
    public Sql asDouble(Sql number) {
        return Sql.of("cast(? as double)", number);
    }

    @Override
    public Sql asWhole(Sql number) {
        return Sql.of("cast(truncate(?, 0) as decimal(65, 0))", number);
    }

    @Override
    public Sql asTimestamp(Object time) {
        return Sql.of("cast(? as datetime(6))", time);
    }

    @Override
    public Sql inMilliseconds(Sql timestamp) {
        return Sql.of("(? - interval mod(microsecond(?), 1000) microsecond)", timestamp, timestamp);
    }

    @Override
    public Sql secondsOfDay(Sql time) {
        return Sql.of("time_to_sec(?)", time);
    }

    @Override
    public Sql byCodePoint(Sql text) {
        return Sql.of("convert(? using utf8mb4) collate utf8mb4_nopad_bin", text);
    }

    /** One operand's collation rules the whole list, and an index in any collation serves a binary equality. */
    @Override
    public Sql columnIn(Sql column, List<String> values) {
        if (values.size() == 1) {
            return Sql.of("? = ? collate utf8mb4_nopad_bin", column, values.get(0));
        }
        Sql others = Sql.joined(", ", values.subList(1, values.size()));
        return Sql.of("? in (? collate utf8mb4_nopad_bin, ?)", column, values.get(0), others);
    }

    @Override
    public Sql textIn(Sql text, List<String> values) {
        return Sql.of("? in (?)", byCodePoint(text), Sql.joined(", ", values));
    }

    @Override
    public Sql holds(Sql text, Place place, String sought) {
        return like(text, Like.pattern(place, sought));
    }

    /** Only ASCII is sure to exist in the column's character set. */
    @Override
    public @Nullable Sql prefixHint(Sql column, String prefix) {
        int end = 0;
        while (end < prefix.length() && prefix.charAt(end) >= ' ' && prefix.charAt(end) <= '~') {
            end++;
        }
        return end == 0
                ? null
                : Sql.of("? like ? escape '!'", column, Like.pattern(Place.START, prefix.substring(0, end)));
    }

    @Override
    public Sql wildcard(Sql text, List<String> parts) {
        return like(text, Like.pattern(parts));
    }

    private static Sql like(Sql text, String pattern) {
        return Sql.of("convert(? using utf8mb4) like ? collate utf8mb4_nopad_bin escape '!'", text, pattern);
    }

    /**
     * When PCRE runs out of steps, MariaDB warns and says "no match". So this asks first whether the pattern is
     * absent, then whether it is present, and where both say no it fails the statement with a subquery of two rows.
     */
    @Override
    public Sql regex(Sql text, RegexNode pattern) {
        String found = "(?s:.*?)(?:" + RegexPrinter.print(pattern, Syntax.INSTANCE) + ")";
        Sql subject = byCodePoint(text);
        return Sql.of(
                "case when ? is null then 0 when ? regexp ? then 0 when ? regexp ? then 1"
                        + " else (select 1 union all select 0) end = 1",
                text,
                subject,
                STEP_LIMIT + "\\A(?!" + found + ")",
                subject,
                STEP_LIMIT + "\\A" + found);
    }

    /** Beyond ASCII, {@code lower} knows some letters and not others, so all of their cases are replaced after it. */
    @Override
    public Sql folded(Sql text, CaseTable table) {
        return table.where(c -> c > 0x7F).replaceIn(Sql.of("lower(?)", byCodePoint(text)));
    }

    @Override
    public Sql lowerCase(Sql text) {
        return Sql.of("lower(?)", text);
    }

    @Override
    public Sql jsonValue(Sql map, String key, JsonType type) {
        Sql json = jsonAt(map, key);
        return switch (type) {
            case TEXT -> Sql.of("case when json_type(?) = 'STRING' then json_unquote(?) end", json, json);
            case NUMBER ->
                Sql.of(
                        "case when json_type(?) in ('INTEGER', 'DOUBLE') then cast(concat(?) as decimal(65, 30)) end",
                        json,
                        json);
            case BOOLEAN, NULL -> Sql.of("case when json_type(?) = 'BOOLEAN' then concat(?) end", json, json);
        };
    }

    @Override
    public Sql jsonIsNull(Sql map, String key) {
        return Sql.of("json_type(?) = 'NULL'", jsonAt(map, key));
    }

    /** MariaDB has no SQL arrays, so the format is JSON. */
    @Override
    public Sql anyItem(Sql array, ArrayFormat format, UnaryOperator<Sql> test) {
        return Sql.of(
                "exists (select 1 from json_table(?, '$[*]' columns (item longtext character set utf8mb4 path '$'))"
                        + " filterable_items where ?)",
                array,
                test.apply(Sql.of("filterable_items.item")));
    }

    /** A path finds a key only as it is spelled in the document, and never one that starts with a plain hyphen. */
    private static Sql jsonAt(Sql map, String key) {
        Sql document = map;
        String path = "$." + Json.write(key);
        if (key.startsWith("-")) {
            String escapedHyphen = "\"" + unicodeEscape('-');
            document = Sql.of("replace(?, ?, ?)", map, "\"-", escapedHyphen);
            path = path.replace("\"-", escapedHyphen);
        }
        String asciiPath = path.chars()
                .mapToObj(c -> c > 0x7F ? unicodeEscape(c) : Character.toString(c))
                .collect(Collectors.joining());
        Sql plain = Sql.of("json_extract(?, ?)", document, path);
        return asciiPath.equals(path) ? plain : Sql.of("coalesce(?, json_extract(?, ?))", plain, document, asciiPath);
    }

    private static String unicodeEscape(int c) {
        return String.format(Locale.ROOT, "\\u%04x", c);
    }

    @Override
    public boolean readsFloatWidened(double operand) {
        return false;
    }

    @Override
    public boolean isTimeout(SQLException failure) {
        return failure.getErrorCode() == 1317 || failure.getErrorCode() == 1969;
    }

    @Override
    public boolean isLockTimeout(SQLException failure) {
        return failure.getErrorCode() == 1205;
    }

    /** MariaDB lists its table locks only through a plug-in, so this opens each table without waiting. */
    @Override
    public boolean hasLockedTable(Connection connection, Collection<String> tables) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String table : tables) {
                try {
                    statement.execute("set statement lock_wait_timeout = 0 for select 1 from " + table + " t limit 0");
                } catch (SQLException failure) {
                    if (isLockTimeout(failure)) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    @Override
    public boolean isTypeMismatch(SQLException failure) {
        return failure.getErrorCode() == 4078;
    }

    @Override
    public @Nullable DatabaseRefusal explain(SQLException failure, long parameters) {
        return switch (failure.getErrorCode()) {
            case 1242 ->
                DatabaseRefusal.tooExpensive("a regular expression backtracks too much. Avoid repeats within repeats");
            // Sort memory, tables in a join, columns, a pattern's size, placeholders, stack, and nested selects.
            case 1038, 1116, 1117, 1139, 1390, 1436, 1473 -> Database.tooComplex();
            case 1267, 1270, 1271 ->
                DatabaseRefusal.unsupported("a column's character set lacks one of its characters");
            default -> null;
        };
    }

    private enum Syntax implements RegexSyntax {
        INSTANCE;

        // MariaDB makes \w and \b follow Unicode.
        private static final String WORD = "[0-9A-Z_a-z]";

        @Override
        public String character(int codePoint) {
            return "\\x{" + Integer.toHexString(codePoint) + "}";
        }

        @Override
        public String anchor(RegexNode.Anchor anchor) {
            return switch (anchor) {
                case TEXT_START -> "\\A";
                case TEXT_END -> "\\z";
                case LINE_START -> "(?<![^\\n])";
                case LINE_END -> "(?![^\\n])";
                case WORD_BOUNDARY -> "(?(?<=W)(?!W)|(?=W))".replace("W", WORD);
                case NO_WORD_BOUNDARY -> "(?(?<=W)(?=W)|(?!W))".replace("W", WORD);
            };
        }

        @Override
        public int highestCount() {
            return 65_535;
        }
    }
}
