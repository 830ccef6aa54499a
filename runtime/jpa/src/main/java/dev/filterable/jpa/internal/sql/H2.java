package dev.filterable.jpa.internal.sql;

import dev.filterable.Condition.JsonType;
import dev.filterable.Condition.Place;
import dev.filterable.internal.regex.Re2Syntax;
import dev.filterable.internal.regex.RegexNode;
import dev.filterable.internal.regex.RegexPrinter;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** H2, which can be set to ignore case. Bytes and {@code locate} are exact whatever it is set to. */
public final class H2 implements Database {
    private static final ValueLimits LIMITS = new ValueLimits(
            /* lowestCodePoint= */ 0,
            Instant.parse("+200000-01-01T00:00:00Z"),
            ChronoUnit.NANOS,
            /* mostDigits= */ 16_000,
            /* highestScale= */ 16_000);
    private static final Set<DatabaseTrait> TRAITS =
            Set.of(DatabaseTrait.REPEATS_ROWS_IN_RECURSION, DatabaseTrait.DRIVER_USES_JAVA_TIME);
    private static final int MOST_PARAMETERS = 100_000;

    private final Supplier<@Nullable String> qualifier;

    /** Takes the way to the {@link H2Aliases#qualifier} of the pattern functions, which only patterns ask for. */
    public H2(Supplier<@Nullable String> qualifier) {
        this.qualifier = qualifier;
    }

    @Override
    public boolean has(DatabaseTrait trait) {
        return TRAITS.contains(trait);
    }

    @Override
    public NearestStorable nearest(Object operand) {
        return LIMITS.nearest(operand);
    }

    @Override
    public Sql asText(Sql value) {
        return Sql.of("cast(? as varchar)", value);
    }

    @Override
    public Sql asWhole(Sql number) {
        return Sql.of("cast(? as bigint)", number);
    }

    @Override
    public Sql asTimestamp(Object time) {
        return Sql.of("cast(? as timestamp(9))", time);
    }

    @Override
    public Sql byCodePoint(Sql text) {
        return Sql.of("stringtoutf8(?)", text);
    }

    @Override
    public Sql columnIn(Sql column, List<String> values) {
        if (values.size() == 1) {
            String value = values.get(0);
            return Sql.of("? = ? and stringtoutf8(?) = stringtoutf8(?)", column, value, column, value);
        }
        return Sql.of("? in (?) and ?", column, Sql.joined(", ", values), textIn(column, values));
    }

    @Override
    public Sql textIn(Sql text, List<String> values) {
        List<byte[]> bytes = values.stream()
                .map(value -> value.getBytes(StandardCharsets.UTF_8))
                .toList();
        return Sql.of("stringtoutf8(?) in (?)", text, Sql.joined(", ", bytes));
    }

    @Override
    public Sql holds(Sql text, Place place, String sought) {
        return switch (place) {
            case WHOLE -> textIn(text, List.of(sought));
            case START -> Sql.of("locate(?, ?) = 1", sought, text);
            case END -> textIn(Sql.of("right(?, ?)", text, sought.length()), List.of(sought));
            case ANYWHERE -> Sql.of("locate(?, ?) > 0", sought, text);
        };
    }

    @Override
    public Sql prefixHint(Sql column, String prefix) {
        return Sql.of("? like ? escape '!'", column, Like.pattern(Place.START, prefix));
    }

    @Override
    public Sql wildcard(Sql text, List<String> parts) {
        return Sql.of(functionSchema() + "filterable_wildcard(?, ?)", text, parts.toArray(String[]::new));
    }

    @Override
    public Sql regex(Sql text, RegexNode pattern) {
        return Sql.of(
                functionSchema() + "filterable_regex(?, ?)", text, RegexPrinter.print(pattern, Re2Syntax.INSTANCE));
    }

    private String functionSchema() {
        String schema = qualifier.get();
        if (schema == null) {
            throw DatabaseRefusal.unsupported("H2 did not let the server declare its pattern functions, which takes an"
                    + " administrator and filterable-jpa on H2's class path");
        }
        return schema;
    }

    /** {@code translate} works on halves of surrogate pairs, so it gets the basic plane alone. */
    @Override
    public Sql folded(Sql text, CaseTable table) {
        Sql basic = translated(text, table.where(Character::isBmpCodePoint));
        return table.where(Character::isSupplementaryCodePoint).replaceIn(basic);
    }

    @Override
    public Sql lowerCase(Sql text) {
        return translated(text, CaseTable.lowering());
    }

    private static Sql translated(Sql text, CaseTable table) {
        return table.from().isEmpty() ? text : Sql.of("translate(?, ?, ?)", text, table.from(), table.to());
    }

    @Override
    public Sql jsonValue(Sql map, String key, JsonType type) {
        Sql json = jsonAt(map, key);
        return switch (type) {
            case TEXT -> jsonString(json);
            case NUMBER ->
                Sql.of("case when locate(left(?, 1), '-0123456789') > 0 then cast(? as decfloat) end", json, json);
            case BOOLEAN, NULL -> Sql.of("case when ? in ('true', 'false') then ? end", json, json);
        };
    }

    @Override
    public Sql jsonIsNull(Sql map, String key) {
        return Sql.of("? = 'null'", jsonAt(map, key));
    }

    /** H2's {@code unnest} cannot refer to an outer query, so this counts through the positions. */
    @Override
    public Sql anyItem(Sql array, ArrayFormat format, UnaryOperator<Sql> test) {
        Sql items = format == ArrayFormat.JSON ? Sql.of("(cast(? as varchar) format json)", array) : array;
        Sql exists = Sql.of("filterable_items.n <= coalesce(cardinality(?), 0)", items);
        // Reading past the end is an error, and H2 chooses the order of the tests.
        Sql item = Sql.of("case when ? then ?[filterable_items.n] end", exists, items);
        if (format == ArrayFormat.JSON) {
            Sql json = Sql.of("cast(? as varchar)", item);
            item = Sql.of("coalesce(?, nullif(?, 'null'))", jsonString(json), json);
        }
        return Sql.of(
                "exists (select 1 from system_range(1, " + Integer.MAX_VALUE + ") filterable_items(n) where ? and ?)",
                exists,
                test.apply(item));
    }

    /** Returns the text in a JSON value, or null if the value is no string. */
    private static Sql jsonString(Sql json) {
        return Sql.of(
                "case when left(?, 1) = '\"' then stringdecode(substring(?, 2, length(?) - 2)) end", json, json, json);
    }

    /** H2 takes a key only as an identifier. Written as hexadecimal escapes, no character of it reaches the SQL. */
    private static Sql jsonAt(Sql map, String key) {
        int longestIdentifier = 256;
        if (key.isEmpty() || key.length() > longestIdentifier) {
            return Sql.of("cast(null as varchar)");
        }
        StringBuilder escaped = new StringBuilder();
        key.chars().forEach(c -> escaped.append(String.format(Locale.ROOT, "\\%04x", c)));
        return Sql.of("cast((cast(? as varchar) format json).U&\"" + escaped + "\" as varchar)", map);
    }

    @Override
    public boolean readsFloatWidened(double operand) {
        return true;
    }

    @Override
    public Database withFunctionSchema(Supplier<@Nullable String> schema) {
        return new H2(schema);
    }

    @Override
    public boolean isTimeout(SQLException failure) {
        return failure.getErrorCode() == 57014;
    }

    @Override
    public boolean isLockTimeout(SQLException failure) {
        return failure.getErrorCode() == 50200;
    }

    /** H2 does not cancel a statement that waits for a lock. The wait ends in a lock timeout instead. */
    @Override
    public boolean hasLockedTable(Connection connection, Collection<String> tables) {
        return false;
    }

    @Override
    public boolean isTypeMismatch(SQLException failure) {
        // A failed conversion, a value that an enum type lacks, and types that cannot be compared.
        return Set.of(22018, 22030, 90110).contains(failure.getErrorCode());
    }

    @Override
    public @Nullable DatabaseRefusal explain(SQLException failure, long parameters) {
        return switch (failure.getErrorCode()) {
            case 54011 -> Database.tooComplex();
            // An invalid value, which is also the code for a parameter past the last one that H2 allows.
            case 90008 -> parameters > MOST_PARAMETERS ? Database.tooComplex() : null;
            default -> null;
        };
    }
}
