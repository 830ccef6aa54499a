package dev.filterable.jpa;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.Condition.JsonType;
import dev.filterable.Condition.Nesting;
import dev.filterable.Condition.Place;
import dev.filterable.Condition.TextForm;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.jpa.model.Rows;
import dev.filterable.jpa.model.Stored;
import dev.filterable.jpa.model.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes every kind of condition, with operands that rows have and operands that no column could hold. */
record RandomConditions(Random random, Rows rows) {
    private static final List<String> PIECES =
            List.of("a", "c", "S", "0", "1", ".", "/", ":", "db8", "10.0", "\0", "\ud800");
    private static final List<String> PATTERNS = List.of(
            "",
            "a",
            "^a",
            "c$",
            "^$",
            "^.$",
            "a.c",
            "a\\.c",
            "a.b",
            "^b$",
            "[a-c]+$",
            "[^a]",
            "\\d",
            "^\\D*$",
            "\\W",
            "\\s",
            "\\ba\\b",
            "\\B",
            "a\\B",
            "k|ß",
            "^(a|A)(b|B)?$",
            "[а-я]{3}",
            "𐐀",
            "(a+)+$",
            "i",
            "^[[:upper:]]",
            "\\\\",
            "^.{0,300}$",
            "(|a)c",
            "(^)*1",
            "\\?",
            " ");
    private static final List<BigDecimal> FINE_NUMBERS = Values.decimals(
            "1",
            "1.005",
            "1." + "0".repeat(98) + "1",
            "0." + "9".repeat(99),
            "9".repeat(100),
            "-1e100",
            "1e-100",
            "-1e-100");
    private static final List<Instant> FAR_MOMENTS = Stream.of(
                    "0000-12-31T10:00:00Z",
                    "0001-01-01T00:00:00Z",
                    "+10000-01-01T00:00:00Z",
                    "+999999-01-01T00:00:00Z",
                    "2020-02-29T00:00:00.0000004Z",
                    "2020-02-29T00:00:00.0000009Z",
                    "2020-02-28T23:59:59.999999999Z")
            .map(Instant::parse)
            .toList();

    /** The order of text follows the column, and only those called name are in code-point order. */
    static boolean isOrdered(Field<?, ?> field) {
        return field.kind() != Kind.TEXT || field.name().equals("name");
    }

    Condition on(Field<?, ?> field) {
        if (random.nextInt(10) == 0) {
            return new Condition.IsNull();
        }
        return switch (field.kind()) {
            case TEXT -> text(isOrdered(field));
            case ENUM -> in(() -> pick(field.type().choices()));
            case ADDRESS, NETWORK -> ip();
            case JSON -> json();
            case INTEGER ->
                random.nextInt(5) == 0
                        ? new Condition.AsText(TextForm.WHOLE, text(true))
                        : ordered(() -> operand(field));
            default -> ordered(() -> operand(field));
        };
    }

    private Object operand(Field<?, ?> field) {
        Class<?> type = field.type().valueClass();
        if (type == Long.class) {
            return often(
                    Values.WHOLES, List.of(field.type().minimum(), field.type().maximum(), 4L, 5L, 6L, 7L));
        } else if (type == BigInteger.class) {
            return random.nextBoolean()
                    ? BigInteger.valueOf(pick(Values.WHOLES))
                    : pick(FINE_NUMBERS).toBigInteger();
        } else if (type == BigDecimal.class) {
            return often(Values.AMOUNTS, FINE_NUMBERS);
        } else if (type == Double.class) {
            return often(Values.FRACTIONS, List.of(-0.0, 1e-100, Double.MAX_VALUE, Double.NEGATIVE_INFINITY));
        } else if (type == Float.class) {
            return often(Values.FRACTIONS, List.of(-0.0, 1e-30, 1e100)).floatValue();
        } else if (type == LocalDate.class) {
            return often(
                    Values.DAYS,
                    List.of(LocalDate.of(1, 1, 1), LocalDate.of(10_000, 1, 1), LocalDate.MIN, LocalDate.MAX));
        } else if (type == Instant.class) {
            return often(Values.MOMENTS, FAR_MOMENTS);
        } else if (type == UUID.class) {
            return random.nextBoolean()
                    ? pick(rows.of(Stored.class)).getUid()
                    : new UUID(random.nextLong(), random.nextLong());
        }
        return random.nextBoolean();
    }

    private Condition ordered(Supplier<Object> operand) {
        return random.nextBoolean() ? in(operand) : new Condition.Compare(pick(Comparison.values()), operand.get());
    }

    private Condition in(Supplier<Object> operand) {
        return new Condition.In(
                Stream.generate(operand).limit(pick(List.of(1, 1, 3, 20))).toList());
    }

    private Condition text(boolean isOrdered) {
        return switch (random.nextInt(7)) {
            case 0 -> in(this::someText);
            case 1 -> isOrdered ? ordered(() -> pick(Values.TEXTS)) : in(this::someText);
            case 2 ->
                new Condition.Wildcard(Stream.generate(() -> random.nextBoolean() ? "" : pick(PIECES))
                        .limit(2 + random.nextInt(3))
                        .toList());
            case 3 ->
                new Condition.Regex(pick(PATTERNS), random.nextBoolean(), random.nextBoolean(), random.nextBoolean());
            default -> new Condition.Text(pick(Place.values()), someText(), random.nextBoolean());
        };
    }

    private String someText() {
        return often(Values.TEXTS, PIECES);
    }

    private Condition ip() {
        Cidr one = pick(Values.ADDRESSES);
        Cidr other = pick(Values.ADDRESSES.stream()
                .filter(each -> each.family() == one.family())
                .toList());
        List<Integer> lengths = List.of(0, 8, 24, 32, 64, 128);
        return switch (random.nextInt(7)) {
            case 0 -> in(() -> pick(Values.ADDRESSES));
            case 1 -> new Condition.AddressBetween(one, other);
            case 2 -> new Condition.PrefixBetween(pick(lengths), pick(lengths));
            case 3 -> new Condition.AsText(pick(TextForm.values()), text(true));
            default -> new Condition.Block(pick(Nesting.values()), one);
        };
    }

    private Condition json() {
        String key = often(Values.KEYS, List.of("OWNER", "owner ", "", "x".repeat(300), "\0", "😀"));
        return switch (random.nextInt(8)) {
            case 0 -> new Condition.NoValueAt(key);
            case 1 -> new Condition.AtKey(key, JsonType.NULL, new Condition.IsNull());
            case 2 -> new Condition.AtKey(key, JsonType.BOOLEAN, in(random::nextBoolean));
            case 3, 4 -> new Condition.AtKey(key, JsonType.NUMBER, ordered(() -> often(Values.AMOUNTS, FINE_NUMBERS)));
            // Spacing and the order of keys are each database's own, so only whole words are sought.
            case 5 ->
                new Condition.AsText(
                        TextForm.WHOLE,
                        new Condition.Text(
                                Place.ANYWHERE, pick(List.of("OWNER", "eth", "Жук", "true")), random.nextBoolean()));
            default -> new Condition.AtKey(key, JsonType.TEXT, text(true));
        };
    }

    private <V> V often(List<V> usual, List<V> rare) {
        return pick(random.nextInt(3) == 0 ? rare : usual);
    }

    private <V> V pick(V[] values) {
        return pick(List.of(values));
    }

    private <V> V pick(List<V> values) {
        return Values.pick(random, values);
    }
}
