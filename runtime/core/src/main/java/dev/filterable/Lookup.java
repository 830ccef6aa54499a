package dev.filterable;

/**
 * A kind of test that a field may offer. A request works when its dialect has a spelling for the test and the field
 * offers it. Offering a lookup also offers its negation.
 */
public enum Lookup {
    /** Equal to a value. */
    EXACT,
    /** Equal to a text, ignoring case. */
    IEXACT,
    /** Equal to any item of a list. */
    IN,
    /** Null or not, and empty or not, however the dialect spells it. */
    ISNULL,
    /** Holds a text. A wildcard pattern needs it for text between two wildcards. */
    CONTAINS,
    /** Holds a text, ignoring case. */
    ICONTAINS,
    /** Begins with a text. A wildcard pattern needs it for text before the first wildcard. */
    STARTSWITH,
    /** Begins with a text, ignoring case. */
    ISTARTSWITH,
    /** Ends with a text. A wildcard pattern needs it for text after the last wildcard. */
    ENDSWITH,
    /** Ends with a text, ignoring case. */
    IENDSWITH,
    /** Matches a regular expression. Offered only where it is named. */
    REGEX,
    /** Matches a regular expression, ignoring case. Offered only where it is named. */
    IREGEX,
    /** Greater than a value. */
    GT,
    /** At least a value. A range needs it together with {@link #LTE}. */
    GTE,
    /** Less than a value. */
    LT,
    /** At most a value. */
    LTE,
    /** An address or network is IPv4, or is IPv6. */
    FAMILY,
    /** An address or network lies inside a block. */
    NET_CONTAINED,
    /** The block of an address or network covers another block or an address. */
    NET_CONTAINS
}
