package dev.filterable.tck.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Secrets;
import dev.filterable.tck.internal.io.Texts;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field's type. Values are held as {@code String} (text, enum, UUID and the serialized form of JSON),
 * {@code BigDecimal}, {@code Boolean}, {@code LocalDate}, {@code Instant} or {@link Cidr}.
 */
public enum Type {
    TEXT,
    ENUM,
    INTEGER,
    DECIMAL,
    BOOLEAN,
    UUID,
    DATE,
    INSTANT,
    ADDRESS,
    NETWORK,
    JSON;

    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,40})(\\.\\d{1,40})?");
    private static final Pattern HYPHENATED = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern MOMENT = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?)(Z|[+-]\\d\\d(?::?\\d\\d)?)?");

    public static Optional<Type> named(String name) {
        return Stream.of(values())
                .filter(type -> Texts.lower(type.name()).equals(name))
                .findFirst();
    }

    public boolean isText() {
        return this == TEXT || this == ENUM;
    }

    public boolean isNumber() {
        return this == INTEGER || this == DECIMAL;
    }

    public boolean isTime() {
        return this == DATE || this == INSTANT;
    }

    public boolean isIp() {
        return this == ADDRESS || this == NETWORK;
    }

    /** The node's value as this type, or {@link Blank#UNKNOWN} if it is not one. */
    public Object read(JsonNode node) {
        String text = node.isTextual() ? node.asText() : null;
        if (text != null && text.contains(Secrets.MARK)) {
            return Blank.UNKNOWN;
        }
        Object value =
                switch (this) {
                    case TEXT, ENUM -> text;
                    case INTEGER, DECIMAL -> number(node);
                    case BOOLEAN -> node.isBoolean() ? node.asBoolean() : null;
                    case UUID -> text != null && HYPHENATED.matcher(text).matches() ? Texts.lower(text) : null;
                    case DATE, INSTANT -> text == null ? null : time(text);
                    case ADDRESS, NETWORK -> text == null ? null : Cidr.parse(text);
                    case JSON -> node.toString();
                };
        return value == null ? Blank.UNKNOWN : value;
    }

    private @Nullable BigDecimal number(JsonNode node) {
        if (!node.isNumber() && !NUMBER.matcher(node.asText()).matches()) {
            return null;
        }
        BigDecimal number = node.isNumber() ? node.decimalValue() : new BigDecimal(node.asText());
        boolean fits = Math.abs(number.scale()) <= 40 && (this == DECIMAL || number.scale() == 0);
        return fits ? number : null;
    }

    private @Nullable Object time(String text) {
        try {
            if (this == DATE) {
                return DAY.matcher(text).matches() ? LocalDate.parse(text) : null;
            }
            Matcher moment = MOMENT.matcher(text);
            if (!moment.matches()) {
                return null;
            }
            return LocalDateTime.parse(moment.group(1) + "T" + moment.group(2))
                    .toInstant(ZoneOffset.of(Objects.requireNonNullElse(moment.group(3), "Z")))
                    .truncatedTo(ChronoUnit.MICROS);
        } catch (DateTimeException impossible) {
            return null;
        }
    }

    /** The narrowest type that reads every one of the values. */
    static Optional<Type> guess(List<JsonNode> values) {
        return Stream.of(BOOLEAN, INTEGER, DECIMAL, UUID, DATE, INSTANT, ADDRESS, TEXT)
                .filter(type -> type.readsAll(values))
                .findFirst()
                .map(type -> type == ADDRESS && areNetworks(values) ? NETWORK : type);
    }

    boolean readsAll(List<JsonNode> values) {
        return values.stream().allMatch(value -> read(value) != Blank.UNKNOWN);
    }

    private static boolean areNetworks(List<JsonNode> values) {
        List<Cidr> blocks =
                values.stream().map(value -> (Cidr) ADDRESS.read(value)).toList();
        return blocks.stream()
                        .allMatch(block -> block.hasLength() && block.address().equals(block.first()))
                && blocks.stream().anyMatch(block -> block.length() < block.bits());
    }
}
