package dev.filterable;

import java.util.Set;

/** What requests take a field's values to be, whatever their Java type. */
public enum Kind {
    /** Text, held in a filter as a {@code String}. */
    TEXT,
    /** One of a list of choices, held in a filter as its wire value. */
    ENUM,
    /** A whole number, held in a filter as a {@code Long}, or as a {@code BigInteger} if the field is one. */
    INTEGER,
    /** Any number, held in a filter as the field's own {@code BigDecimal}, {@code Double} or {@code Float}. */
    DECIMAL,
    /** True or false. */
    BOOLEAN,
    /** A UUID. */
    UUID,
    /**
     * A day, held in a filter as a {@code LocalDate}. Among the {@link ExtendedTypes}, a {@code LocalTime}, a
     * {@code YearMonth} and a {@code Duration} have this kind too, and are held as they are.
     */
    DATE,
    /** A moment, held in a filter as an {@code Instant}. */
    INSTANT,
    /** A host's address, held in a filter as a {@link Cidr}. */
    ADDRESS,
    /** A network, held in a filter as a {@link Cidr}. */
    NETWORK,
    /** A map of custom fields. */
    JSON;

    /** Returns every lookup that some dialect has for this kind. For the parsers and the processor. */
    @Internal
    public Set<Lookup> possibleLookups() {
        return switch (this) {
            case TEXT, ENUM, JSON -> LookupSets.onText();
            case INTEGER -> LookupSets.onIntegers();
            case DECIMAL, BOOLEAN, UUID, DATE, INSTANT -> LookupSets.onOrderedValues();
            case ADDRESS, NETWORK -> LookupSets.onAddresses();
        };
    }
}
