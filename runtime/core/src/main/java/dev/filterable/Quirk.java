package dev.filterable;

/**
 * A way in which one filter of a remote server departs from its dialect. Declare it with
 * {@link dev.filterable.rest.TargetServer#withQuirks}, and queries are written around it or refused. Later releases may
 * add constants.
 */
public enum Quirk {
    /** The filter takes one value. If a request sends several, the server reads only one of them. */
    SINGLE_VALUED,
    /** The filter ignores case, even in a test for equality. */
    IGNORES_CASE,
    /** The filter removes white space from both ends of a value. */
    TRIMS_VALUES,
    /** Nautobot only: the filter has just its plain name, with no lookup such as {@code __n} or {@code __ic}. */
    NO_LOOKUPS,
    /** Nautobot only: the relation's filter takes the related row's natural key, and never its UUID. */
    NATURAL_KEY_ONLY,
    /** Nautobot only: the relation has no second filter that ends in {@code _id}, so a UUID goes under its own name. */
    NO_ID_FILTER,
    /** ManageIQ only: the attribute holds megabytes, but its filter reads a number without a unit as bytes. */
    IN_MEGABYTES
}
