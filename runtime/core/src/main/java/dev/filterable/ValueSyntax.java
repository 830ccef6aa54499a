package dev.filterable;

import java.time.ZoneId;
import java.util.List;

/**
 * How one dialect spells the values that dialects spell differently. A {@link ValueType} calls the method that it needs.
 * Each method returns the operand for a filter, or refuses the text.
 */
@Internal
@Experimental
public interface ValueSyntax {
    /** Reads one of an enum's choices. */
    Object choice(String text, List<String> choices);

    /** Reads one of an enum's choices, and refuses any other word even if the dialect would let it match no row. */
    Object knownChoice(String text, List<String> choices);

    /** Reads a value that every dialect spells alike. */
    Object standard(String text, StandardText spelling);

    /** Reads a whole number, which need not fit the type. */
    Object integer(String text, ValueType<?> type);

    /** Reads a number that may have a fraction, and need not fit the type. */
    Object decimal(String text, ValueType<?> type);

    /** Reads true or false. */
    Object bool(String text);

    /** Reads a UUID. */
    Object uuid(String text);

    /** Reads a date. */
    Object date(String text);

    /** Reads a date that stands for all of its timestamps in a time zone. */
    Object wholeDay(String text, ZoneId zone);

    /** Reads a timestamp. */
    Object timestamp(String text);

    /** Reads a host's address or a network. */
    Object address(String text);
}
