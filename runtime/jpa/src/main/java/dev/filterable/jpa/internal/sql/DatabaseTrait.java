package dev.filterable.jpa.internal.sql;

/** A behaviour that only some databases have, and that changes how a statement is built or run. */
public enum DatabaseTrait {
    /** A list can be bound as one array, for {@code = any(?)}. */
    BINDS_ARRAYS,
    /** It has the type {@code inet}, to which a text can be cast. */
    HAS_INET_TYPE,
    /** It does not compare a column of another type, such as a UUID or an enum, with a text. */
    COMPARES_TEXT_ONLY_WITH_TEXT,
    /** It compares even its own floats as doubles, and then 0.1 is not 0.1. */
    COMPARES_FLOATS_AS_DOUBLES,
    /** Its own UUID type does not sort as its text does, because it reverses the parts of some versions. */
    SORTS_UUIDS_OUT_OF_ORDER,
    /** A recursive {@code union} does not drop the rows that an earlier round has found. */
    REPEATS_ROWS_IN_RECURSION,
    /** Its driver converts a {@code java.util.Date} by the calendar and the zone rules of {@code java.time}. */
    DRIVER_USES_JAVA_TIME,
    /** A failed statement aborts its whole transaction. */
    ABORTS_TRANSACTION_ON_FAILURE,
    /** The server keeps a statement prepared for the life of the connection, once the same text has come a few times. */
    KEEPS_REPEATED_STATEMENTS,
    /** It is none of the three whose SQL we know, so it gets only standard SQL and Hibernate's own functions. */
    NEEDS_STANDARD_SQL,
    /** It has recursive queries, but Hibernate's dialect does not write them. */
    NEEDS_RECURSION_AS_TEXT,
    /** It has no recursive queries that we know of. */
    LACKS_RECURSION,
    /** It takes the empty text for null, in a parameter too. */
    TAKES_EMPTY_TEXT_FOR_NULL,
    /** Its driver drops the fraction of a second from each parameter. */
    DRIVER_DROPS_FRACTIONS
}
