package dev.filterable;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Java type of a field: its {@link Kind}, and the way between its Java values and the values in a filter.
 *
 * @param <V> the Java type
 */
public final class ValueType<V> {
    /** {@code String}. */
    public static final ValueType<String> STRING = plain(Kind.TEXT, String.class, ValueForm.TEXT);

    /** {@code byte} and its box. */
    public static final ValueType<Byte> BYTE = whole(Byte.MIN_VALUE, Byte.MAX_VALUE, Long::byteValue);

    /** {@code short} and its box. */
    public static final ValueType<Short> SHORT = whole(Short.MIN_VALUE, Short.MAX_VALUE, Long::shortValue);

    /** {@code int} and its box. */
    public static final ValueType<Integer> INT = whole(Integer.MIN_VALUE, Integer.MAX_VALUE, Long::intValue);

    /** {@code long} and its box. */
    public static final ValueType<Long> LONG = plain(Kind.INTEGER, Long.class, ValueForm.INT64);

    /** {@code BigInteger}. */
    public static final ValueType<BigInteger> BIG_INTEGER =
            plain(Kind.INTEGER, BigInteger.class, ValueForm.BIG_INTEGER);

    /** {@code float} and its box. */
    public static final ValueType<Float> FLOAT = plain(Kind.DECIMAL, Float.class, ValueForm.FLOAT);

    /** {@code double} and its box. */
    public static final ValueType<Double> DOUBLE = plain(Kind.DECIMAL, Double.class, ValueForm.DOUBLE);

    /** {@code BigDecimal}. */
    public static final ValueType<BigDecimal> BIG_DECIMAL =
            plain(Kind.DECIMAL, BigDecimal.class, ValueForm.BIG_DECIMAL);

    /** {@code boolean} and its box. */
    public static final ValueType<Boolean> BOOLEAN = plain(Kind.BOOLEAN, Boolean.class, ValueForm.BOOLEAN);

    /** {@code UUID}. */
    public static final ValueType<java.util.UUID> UUID = plain(Kind.UUID, java.util.UUID.class, ValueForm.UUID);

    /** {@code LocalDate}. */
    public static final ValueType<LocalDate> LOCAL_DATE = plain(Kind.DATE, LocalDate.class, ValueForm.DATE);

    /** {@code Instant}. */
    public static final ValueType<Instant> INSTANT = plain(Kind.INSTANT, Instant.class, ValueForm.TIMESTAMP);

    /** {@code OffsetDateTime}, compared as a moment. */
    public static final ValueType<OffsetDateTime> OFFSET_DATE_TIME =
            INSTANT.map(OffsetDateTime::toInstant, instant -> instant.atOffset(ZoneOffset.UTC), false);

    /** {@code ZonedDateTime}, compared as a moment. */
    public static final ValueType<ZonedDateTime> ZONED_DATE_TIME =
            INSTANT.map(ZonedDateTime::toInstant, instant -> instant.atZone(ZoneOffset.UTC), false);

    /** {@code LocalDateTime}, taken to be in UTC. */
    public static final ValueType<LocalDateTime> LOCAL_DATE_TIME = INSTANT.map(
            time -> time.toInstant(ZoneOffset.UTC), instant -> LocalDateTime.ofInstant(instant, ZoneOffset.UTC), false);

    /** A host's address as a {@link Cidr}. */
    public static final ValueType<Cidr> ADDRESS = plain(Kind.ADDRESS, Cidr.class, ValueForm.ADDRESS);

    /** A network as a {@link Cidr}. */
    public static final ValueType<Cidr> NETWORK = plain(Kind.NETWORK, Cidr.class, ValueForm.NETWORK);

    /** A host's address as an {@code InetAddress}, whose prefix length is the whole address. */
    public static final ValueType<InetAddress> INET_ADDRESS = ADDRESS.map(
            address -> Cidr.of(address.getAddress(), address.getAddress().length * 8),
            cidr -> new IPAddressString(cidr.addressText()).getAddress().toInetAddress(),
            false);

    /** A map of custom fields, whose values are what a JSON library would read. */
    public static final ValueType<Map<String, ?>> JSON =
            new ValueType<>(new Domain(Kind.JSON, Map.class, ValueForm.JSON, List.of(), 0, 0), null, null, false);

    private record Domain(
            Kind kind,
            Class<?> valueClass,
            ValueForm form,
            List<String> choices,
            long minimum,
            long maximum,
            Rules rules) {
        Domain(Kind kind, Class<?> valueClass, ValueForm form, List<String> choices, long minimum, long maximum) {
            this(kind, valueClass, form, choices, minimum, maximum, Rules.USUAL);
        }
    }

    /** How one member departs from the usual rules of its kind. */
    private record Rules(
            @Nullable ZoneId dayZone, boolean declaredOrder, boolean strictChoices, boolean equalityAlone) {
        static final Rules USUAL = new Rules(null, false, false, false);
    }

    private final Domain domain;
    private final Kind kind;
    private final @Nullable Function<V, Object> toValue;
    private final @Nullable Function<Object, V> toJava;
    private final boolean converted;

    private ValueType(
            Domain domain,
            @Nullable Function<V, Object> toValue,
            @Nullable Function<Object, V> toJava,
            boolean converted) {
        this.domain = domain;
        this.kind = domain.kind();
        this.toValue = toValue;
        this.toJava = toJava;
        this.converted = converted;
    }

    static <V> ValueType<V> plain(Kind kind, Class<V> type, ValueForm form) {
        return new ValueType<>(
                new Domain(kind, type, form, List.of(), Long.MIN_VALUE, Long.MAX_VALUE), null, null, false);
    }

    static <V extends Number> ValueType<V> whole(long minimum, long maximum, Function<Long, V> narrow) {
        Domain domain = new Domain(Kind.INTEGER, Long.class, ValueForm.INT32, List.of(), minimum, maximum);
        return new ValueType<>(domain, Number::longValue, value -> narrow.apply((Long) value), false);
    }

    /** Returns the type of an enum whose wire values are its constants' names. */
    public static <E extends Enum<E>> ValueType<E> enumOf(E[] constants) {
        return enumOf(constants, Enum::name);
    }

    /** Returns the type of an enum, or of any fixed list of values, with the given wire values. */
    public static <E> ValueType<E> enumOf(E[] constants, Function<? super E, String> wireValue) {
        Map<String, E> byWireValue = new LinkedHashMap<>();
        Map<E, String> byConstant = new HashMap<>();
        for (E constant : constants) {
            String wire = wireValue.apply(constant);
            if (byWireValue.put(wire, constant) != null) {
                throw new IllegalArgumentException("Two constants have the wire value '" + wire + "'. Change one.");
            }
            byConstant.put(constant, wire);
        }
        List<String> choices = List.copyOf(byWireValue.keySet());
        Domain domain = new Domain(Kind.ENUM, String.class, ValueForm.choice(choices), choices, 0, 0);
        return new ValueType<>(
                domain,
                constant -> Objects.requireNonNull(byConstant.get(constant), "not one of the choices"),
                wire -> Objects.requireNonNull(byWireValue.get(wire), "not one of the choices"),
                false);
    }

    /** Returns {@link #ADDRESS} or {@link #NETWORK} for a member that holds it as text. */
    public static ValueType<String> ipText(ValueType<Cidr> type) {
        return type.map(Cidr::parse, Cidr::toString, false);
    }

    /** Returns {@link #ADDRESS} or {@link #NETWORK} for a member of the IPAddress library's type. */
    public static ValueType<IPAddress> ipAddress(ValueType<Cidr> type) {
        return type.map(
                ip -> Cidr.of(ip.getBytes(), Objects.requireNonNullElse(ip.getNetworkPrefixLength(), ip.getBitCount())),
                cidr -> new IPAddressString(cidr.toString()).getAddress(),
                false);
    }

    /** Returns the type of an application's own values, which requests spell as this type's. */
    public <J> ValueType<J> convertedBy(ValueConverter<J, V> converter) {
        return map(converter::toFilterValue, converter::fromFilterValue, true);
    }

    /**
     * Returns this type of timestamp, but a bare date in a request stands for that whole day in a time zone.
     *
     * @throws IllegalArgumentException if its kind is not {@link Kind#INSTANT}
     */
    @Experimental
    public ValueType<V> withWholeDays(ZoneId zone) {
        requireKind(Kind.INSTANT, "withWholeDays");
        return with(domain.form().withWholeDays(zone), new Rules(zone, false, false, false));
    }

    /**
     * Returns this type of enum, but compared and sorted in the order of its constants instead of alphabetically. A
     * comparison with an unknown word is refused, since such a word has no place in that order.
     *
     * @throws IllegalArgumentException if its kind is not {@link Kind#ENUM}
     */
    @Experimental
    public ValueType<V> inDeclaredOrder() {
        requireKind(Kind.ENUM, "inDeclaredOrder");
        return with(domain.form(), new Rules(null, true, hasStrictChoices(), false));
    }

    /**
     * Returns this type of enum, but every dialect refuses an unknown word, and lists the choices.
     *
     * @throws IllegalArgumentException if its kind is not {@link Kind#ENUM}
     */
    @Experimental
    public ValueType<V> withStrictChoices() {
        requireKind(Kind.ENUM, "withStrictChoices");
        return with(domain.form().withStrictChoices(), new Rules(null, isInDeclaredOrder(), true, false));
    }

    ValueType<V> withEqualityAlone() {
        return with(domain.form(), new Rules(null, false, false, true));
    }

    private void requireKind(Kind required, String method) {
        if (kind != required) {
            throw new IllegalArgumentException(
                    method + " is for a type of the kind " + required + ", but this one is " + kind + ".");
        }
    }

    private ValueType<V> with(ValueForm form, Rules rules) {
        Domain changed = new Domain(kind, valueClass(), form, choices(), minimum(), maximum(), rules);
        return new ValueType<>(changed, toValue, toJava, converted);
    }

    /** Returns the type of another class of the JDK, whose values a filter holds as this type's. */
    <J> ValueType<J> mapped(Function<J, V> unwrap, Function<V, J> wrap) {
        return map(unwrap, wrap, false);
    }

    private <J> ValueType<J> map(Function<J, V> unwrap, Function<V, J> wrap, boolean byApplication) {
        return new ValueType<>(
                domain, java -> toValue(unwrap.apply(java)), value -> wrap.apply(toJava(value)), byApplication);
    }

    /** Returns what requests take the values to be. */
    public Kind kind() {
        return kind;
    }

    /** Returns the class of the values in a filter. */
    public Class<?> valueClass() {
        return domain.valueClass();
    }

    /** Returns an enum's wire values in the order of their declaration; none for other kinds. */
    public List<String> choices() {
        return domain.choices();
    }

    /** Returns the zone in which a bare date stands for a whole day, or null if the dialect's own rule applies. */
    @Experimental
    public @Nullable ZoneId dayZone() {
        return domain.rules().dayZone();
    }

    /** Tells whether an enum's values are compared and sorted by their places in {@link #choices}. */
    @Experimental
    public boolean isInDeclaredOrder() {
        return domain.rules().declaredOrder();
    }

    /** Returns the choices that compare so with one of them, by their places in {@link #choices}. */
    @Internal
    @Experimental
    public List<String> choicesThatAre(Condition.Comparison comparison, Object choice) {
        List<String> all = choices();
        int place = all.indexOf(choice);
        return IntStream.range(0, all.size())
                .filter(other -> comparison.holds(Integer.compare(other, place)))
                .mapToObj(all::get)
                .toList();
    }

    /** Tells whether every dialect refuses a word that is not one of an enum's choices. */
    @Internal
    @Experimental
    public boolean hasStrictChoices() {
        return domain.rules().strictChoices();
    }

    /** Tells whether requests may order by a field of this type. */
    @Internal
    @Experimental
    public boolean isSortable() {
        return !domain.rules().equalityAlone();
    }

    /** Returns every lookup that some dialect has for this type. */
    @Internal
    @Experimental
    public Set<Lookup> possibleLookups() {
        return domain.rules().equalityAlone() ? LookupSets.onUnorderedValues() : kind.possibleLookups();
    }

    /** Returns the spelling of the values if their kind does not tell it, as for a duration. Otherwise it is null. */
    @Internal
    @Experimental
    public @Nullable StandardText standardText() {
        return domain.form().standardText();
    }

    /** Returns the least value that fits, where the values in a filter are {@code Long}s. */
    @Internal
    public long minimum() {
        return domain.minimum();
    }

    /** Returns the greatest value that fits, where the values in a filter are {@code Long}s. */
    @Internal
    public long maximum() {
        return domain.maximum();
    }

    /** Tells whether an application's {@link ValueConverter} stands between the two forms. */
    @Internal
    public boolean isConverted() {
        return converted;
    }

    /** Returns the form that a Java value has in a filter. */
    public Object toValue(V java) {
        return toValue == null ? Objects.requireNonNull(java) : toValue.apply(java);
    }

    /** Returns the Java form of a value in a filter. */
    @SuppressWarnings("unchecked") // With no function, the two forms are one class.
    public V toJava(Object value) {
        return toJava == null ? (V) value : toJava.apply(value);
    }

    /** Reads a request's text as an operand for a filter, in the syntax of the request's dialect. */
    @Internal
    @Experimental
    public Object read(String text, ValueSyntax syntax) {
        return domain.form().reader().read(text, syntax, this);
    }

    /** Prints a value in a filter as text that {@link #read} accepts. A number has no exponent. */
    @Internal
    @Experimental
    public String print(Object value) {
        return domain.form().printer().apply(value);
    }

    /** Returns the keywords of the JSON Schema of the values, as rows show them. */
    @Internal
    @Experimental
    public Map<String, Object> jsonSchema() {
        return domain.form().jsonSchema();
    }

    /** Returns a value for documents to show, as text, a number or a boolean. A converter may not accept it. */
    @Internal
    @Experimental
    public Object example() {
        return domain.form().example();
    }
}
