package dev.filterable.processor.internal.model;

import dev.filterable.ExtendedTypes;
import dev.filterable.LegacyDateTypes;
import dev.filterable.ValueType;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The runtime's constants of the class {@link ValueType}, by the same names, with the Java class that each stands for. */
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
    JSON(ValueType.JSON, "java.util.Map"),

    LOCAL_TIME(ExtendedTypes.class, ExtendedTypes.LOCAL_TIME, "java.time.LocalTime"),
    DURATION(ExtendedTypes.class, ExtendedTypes.DURATION, "java.time.Duration"),
    YEAR(ExtendedTypes.class, ExtendedTypes.YEAR, "java.time.Year"),
    YEAR_MONTH(ExtendedTypes.class, ExtendedTypes.YEAR_MONTH, "java.time.YearMonth"),
    CHARACTER(ExtendedTypes.class, ExtendedTypes.CHARACTER, "java.lang.Character"),
    LOCALE(ExtendedTypes.class, ExtendedTypes.LOCALE, "java.util.Locale"),
    CURRENCY(ExtendedTypes.class, ExtendedTypes.CURRENCY, "java.util.Currency"),
    URI(ExtendedTypes.class, ExtendedTypes.URI, "java.net.URI"),
    ZONE_ID(ExtendedTypes.class, ExtendedTypes.ZONE_ID, "java.time.ZoneId"),

    SQL_TIMESTAMP(LegacyDateTypes.class, LegacyDateTypes.SQL_TIMESTAMP, "java.sql.Timestamp"),
    SQL_DATE(LegacyDateTypes.class, LegacyDateTypes.SQL_DATE, "java.sql.Date"),
    SQL_TIME(LegacyDateTypes.class, LegacyDateTypes.SQL_TIME, "java.sql.Time"),
    DATE_AS_TIMESTAMP(LegacyDateTypes.class, LegacyDateTypes.DATE_AS_TIMESTAMP, "java.util.Date"),
    DATE_AS_DAY(LegacyDateTypes.class, LegacyDateTypes.DATE_AS_DAY, "java.util.Date"),
    DATE_AS_TIME(LegacyDateTypes.class, LegacyDateTypes.DATE_AS_TIME, "java.util.Date"),
    CALENDAR_AS_TIMESTAMP(LegacyDateTypes.class, LegacyDateTypes.CALENDAR_AS_TIMESTAMP, "java.util.Calendar"),
    CALENDAR_AS_DAY(LegacyDateTypes.class, LegacyDateTypes.CALENDAR_AS_DAY, "java.util.Calendar"),
    CALENDAR_AS_TIME(LegacyDateTypes.class, LegacyDateTypes.CALENDAR_AS_TIME, "java.util.Calendar");

    private static final Map<String, BuiltIn> BY_CLASS = new HashMap<>();

    static {
        for (BuiltIn type : values()) {
            BY_CLASS.putIfAbsent(type.className, type);
        }
    }

    private final Class<?> owner;
    private final ValueType<?> valueType;
    private final String className;

    BuiltIn(ValueType<?> valueType, String className) {
        this(ValueType.class, valueType, className);
    }

    BuiltIn(Class<?> owner, ValueType<?> valueType, String className) {
        this.owner = owner;
        this.valueType = valueType;
        this.className = className;
    }

    /** Returns the first constant for a class. */
    public static @Nullable BuiltIn of(String className) {
        return BY_CLASS.get(className);
    }

    /** Returns the class that declares the constant. */
    public Class<?> owner() {
        return owner;
    }

    /** Tells whether a member of this type is left out unless the application opts in. */
    public boolean isExtended() {
        return owner != ValueType.class;
    }

    public ValueType<?> valueType() {
        return valueType;
    }
}
