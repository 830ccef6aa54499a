package dev.filterable.jpa.internal.sql;

import dev.filterable.Condition.JsonType;
import dev.filterable.Condition.Place;
import dev.filterable.internal.regex.RegexNode;
import dev.filterable.internal.regex.RegexPrinter;
import dev.filterable.internal.regex.RegexSyntax;
import dev.filterable.internal.util.Ascii;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** PostgreSQL. Casting to text undoes {@code citext}, and the collation "C" undoes a nondeterministic one. */
public final class Postgres implements Database {
    private static final ValueLimits LIMITS = new ValueLimits(
            /* lowestCodePoint= */ 1,
            Instant.parse("+200000-01-01T00:00:00Z"),
            ChronoUnit.MICROS,
            /* mostDigits= */ 16_000,
            /* highestScale= */ 16_000);
    private static final Set<DatabaseTrait> TRAITS = Set.of(
            DatabaseTrait.BINDS_ARRAYS,
            DatabaseTrait.HAS_INET_TYPE,
            DatabaseTrait.COMPARES_TEXT_ONLY_WITH_TEXT,
            DatabaseTrait.ABORTS_TRANSACTION_ON_FAILURE,
            DatabaseTrait.KEEPS_REPEATED_STATEMENTS);
    private static final int MOST_PARAMETERS = 65_535;

    private static final int MOST_ANCHORS_AT_ONE_POSITION = 4;
    private static final int BYTES_PER_ARC = 200;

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
        return Sql.of("cast(? as text)", value);
    }

    /** A cast would strip a {@code char}, spell out a boolean and add a length to an {@code inet}. */
    @Override
    public Sql asDriverText(Sql value) {
        return Sql.of("case when ? is not null then concat(?) end", value, value);
    }

    @Override
    public Sql asWhole(Sql number) {
        return Sql.of("trunc(cast(? as numeric))", number);
    }

    @Override
    public Sql byCodePoint(Sql text) {
        return Sql.of("cast(? as text) collate \"C\"", text);
    }

    /**
     * The first test uses the index, and the second drops what only the collation calls equal. The planner expects
     * nearly all rows to pass {@code is not null}, so the second leaves its estimate alone.
     */
    @Override
    public Sql columnIn(Sql column, List<String> values) {
        if (values.size() == 1) {
            String value = values.get(0);
            return Sql.of(
                    "? = ? and nullif(cast(? as text) collate \"C\" = ?, false) is not null",
                    column,
                    value,
                    column,
                    value);
        }
        Object array = values.toArray(String[]::new);
        return Sql.of(
                "? = any(?) and nullif(cast(? as text) collate \"C\" = any(?), false) is not null",
                column,
                array,
                column,
                array);
    }

    @Override
    public Sql textIn(Sql text, List<String> values) {
        return Sql.of("? = any(?)", byCodePoint(text), values.toArray(String[]::new));
    }

    @Override
    public Sql holds(Sql text, Place place, String sought) {
        return like(text, Like.pattern(place, sought));
    }

    /** The planner finds the range of an index in the pattern itself. */
    @Override
    public @Nullable Sql prefixHint(Sql column, String prefix) {
        return null;
    }

    @Override
    public Sql wildcard(Sql text, List<String> parts) {
        return like(text, Like.pattern(parts));
    }

    private static Sql like(Sql text, String pattern) {
        return Sql.of("cast(? as text) collate \"C\" like ? escape '!'", text, pattern);
    }

    /** The flag w ties {@code ^} and {@code $} to lines, and in "C" words are ASCII. */
    @Override
    public Sql regex(Sql text, RegexNode pattern) {
        if (AnchorRun.of(pattern).longest() > MOST_ANCHORS_AT_ONE_POSITION) {
            throw DatabaseRefusal.tooExpensive("it is too complex. Use at most " + MOST_ANCHORS_AT_ONE_POSITION
                    + " anchors, such as ^ and \\b, with no character between them");
        }
        return Sql.of("? ~ ?", byCodePoint(text), "(?w)" + RegexPrinter.print(pattern, Syntax.INSTANCE));
    }

    @Override
    public long bytesToCompile(RegexNode pattern) {
        return Math.min(Integer.MAX_VALUE, Automaton.arcsOf(pattern)) * BYTES_PER_ARC;
    }

    /** In "C", {@code lower} is fast and knows ASCII alone. Most texts need no more. */
    @Override
    public Sql folded(Sql text, CaseTable table) {
        Sql lower = Sql.of("lower(?)", byCodePoint(text));
        CaseTable rest = table.where(c -> c > 0x7F);
        return rest.from().isEmpty() ? lower : translatedBeyondAscii(lower, rest);
    }

    @Override
    public Sql lowerCase(Sql text) {
        return translatedBeyondAscii(Sql.of("lower(?)", text), CaseTable.lowering());
    }

    private static Sql translatedBeyondAscii(Sql text, CaseTable table) {
        return Sql.of(
                "case when octet_length(?) = char_length(?) then ? else translate(?, ?, ?) end",
                text,
                text,
                text,
                text,
                table.from(),
                table.to());
    }

    @Override
    public Sql jsonValue(Sql map, String key, JsonType type) {
        Sql text = Sql.of("cast(? as jsonb) ->> ?", map, key);
        return switch (type) {
            case TEXT -> Sql.of("case when ? = 'string' then ? end", jsonType(map, key), text);
            case NUMBER -> Sql.of("case when ? = 'number' then cast(? as numeric) end", jsonType(map, key), text);
            case BOOLEAN, NULL -> Sql.of("case when ? = 'boolean' then ? end", jsonType(map, key), text);
        };
    }

    @Override
    public Sql jsonIsNull(Sql map, String key) {
        return Sql.of("? = 'null'", jsonType(map, key));
    }

    @Override
    public Sql anyItem(Sql array, ArrayFormat format, UnaryOperator<Sql> test) {
        Sql json = Sql.of("cast(? as jsonb)", array);
        Sql items = format == ArrayFormat.JSON
                ? Sql.of("jsonb_array_elements_text(case when jsonb_typeof(?) = 'array' then ? end)", json, json)
                : Sql.of("unnest(?)", array);
        return Sql.of(
                "exists (select 1 from ? filterable_items(item) where ?)",
                items,
                test.apply(Sql.of("filterable_items.item")));
    }

    private static Sql jsonType(Sql map, String key) {
        return Sql.of("jsonb_typeof(cast(? as jsonb) -> ?)", map, key);
    }

    /** The driver reads it either way, so the operand decides. */
    @Override
    public boolean readsFloatWidened(double operand) {
        return (float) operand == operand;
    }

    @Override
    public Sql lobAsText(Sql lob) {
        throw DatabaseRefusal.unsupported("PostgreSQL keeps a @Lob outside its column; map it as text");
    }

    @Override
    public TransactionSettings settingsForLargeStatement(int subqueries) {
        return PostgresSettings.forLargeStatement(subqueries);
    }

    @Override
    public boolean isTimeout(SQLException failure) {
        return "57014".equals(failure.getSQLState());
    }

    @Override
    public boolean isLockTimeout(SQLException failure) {
        return "55P03".equals(failure.getSQLState());
    }

    @Override
    public boolean hasLockedTable(Connection connection, Collection<String> tables) throws SQLException {
        return PostgresLocks.blockReading(connection);
    }

    @Override
    public boolean isTypeMismatch(SQLException failure) {
        // No such operator, mismatched types, and text that the column's type cannot read.
        return Set.of("42883", "42804", "22P02").contains(String.valueOf(failure.getSQLState()));
    }

    @Override
    public @Nullable DatabaseRefusal explain(SQLException failure, long parameters) {
        return switch (String.valueOf(failure.getSQLState())) {
            // Every pattern that we print is valid, so 2201B means that it is too large.
            case "2201B", "54000", "54001", "54011", "54023" -> Database.tooComplex();
            // An invalid value, which is also the state with which the driver refuses too many parameters.
            case "22023" -> parameters > MOST_PARAMETERS ? Database.tooComplex() : null;
            case "22P05" -> DatabaseRefusal.unsupported("the database's encoding lacks one of its characters");
            default -> null;
        };
    }

    private enum Syntax implements RegexSyntax {
        INSTANCE;

        @Override
        public String character(int codePoint) {
            return Ascii.isLetter(codePoint) || Ascii.isDigit(codePoint)
                    ? Character.toString(codePoint)
                    : String.format(Locale.ROOT, "\\U%08x", codePoint);
        }

        @Override
        public String anchor(RegexNode.Anchor anchor) {
            return switch (anchor) {
                case TEXT_START -> "\\A";
                case TEXT_END -> "\\Z";
                case LINE_START -> "^";
                case LINE_END -> "$";
                case WORD_BOUNDARY -> "\\y";
                case NO_WORD_BOUNDARY -> "\\Y";
            };
        }

        @Override
        public int highestCount() {
            return 255;
        }
    }
}
