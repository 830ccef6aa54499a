package dev.filterable.processor.internal.model;

import dev.filterable.ValueType;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The constants of {@link ValueType}, by the same names, with the Java class that each stands for. */
@SuppressWarnings("ImmutableEnumChecker") // A ValueType is immutable, but carries no annotation that says so.
public enum BuiltIn {
    STRING(ValueType.STRING, "java.lang.String"),
    BYTE(ValueType.BYTE, "java.lang.Byte"),
    SHORT(ValueType.SHORT, "java.lang.Short"),
    INT(ValueType.INT, "java.lang.Integer"),
    LONG(ValueType.LONG, "java.lang.Long"),
    BIG_INTEGER(ValueType.BIG_INTEGER, "java.math.BigInteger"),
    FLOAT(ValueType.FLOAT, "java.lang.Float"),
    DOUBLE(ValueType.DOUBLE, "java.lang.Double"),
    BIG_DECIMAL(ValueType.BIG_DECIMAL, "java.math.BigDecimal"),
    BOOLEAN(ValueType.BOOLEAN, "java.lang.Boolean"),
    UUID(ValueType.UUID, "java.util.UUID"),
    LOCAL_DATE(ValueType.LOCAL_DATE, "java.time.LocalDate"),
    INSTANT(ValueType.INSTANT, "java.time.Instant"),
    OFFSET_DATE_TIME(ValueType.OFFSET_DATE_TIME, "java.time.OffsetDateTime"),
    ZONED_DATE_TIME(ValueType.ZONED_DATE_TIME, "java.time.ZonedDateTime"),
    LOCAL_DATE_TIME(ValueType.LOCAL_DATE_TIME, "java.time.LocalDateTime"),
    NETWORK(ValueType.NETWORK, "dev.filterable.Cidr"),
    ADDRESS(ValueType.ADDRESS, "dev.filterable.Cidr"),
    INET_ADDRESS(ValueType.INET_ADDRESS, "java.net.InetAddress"),
    JSON(ValueType.JSON, "java.util.Map");

    private static final Map<String, BuiltIn> BY_CLASS = new HashMap<>();

    static {
        for (BuiltIn type : values()) {
            BY_CLASS.putIfAbsent(type.className, type);
        }
    }

    private final ValueType<?> valueType;
    private final String className;

    BuiltIn(ValueType<?> valueType, String className) {
        this.valueType = valueType;
        this.className = className;
    }

    /** Returns the first constant for a class. */
    public static @Nullable BuiltIn of(String className) {
        return BY_CLASS.get(className);
    }

    public ValueType<?> valueType() {
        return valueType;
    }
}
