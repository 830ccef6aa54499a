package dev.filterable.dialect;

import dev.filterable.Experimental;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field or relation that the caller may name. Its methods turn the request's text into criteria. They throw a
 * {@link Refusal} if the lookup is not offered to the caller, if a value is not of the field's type, or if a limit is
 * exceeded.
 *
 * <p>Values are written as rows show them: {@code 42}, {@code 9.99}, {@code true}, {@code 2024-05-17},
 * {@code 2024-05-17T09:30:00Z}, {@code 10.0.0.1/24}, or one of an enum's choices. A timestamp with no offset is in UTC,
 * and a date alone stands for its midnight. The lookups on text also search the text of integers and addresses.
 *
 * <p>Through a to-many relation, a criterion holds if some related row passes the test. Where there is no related row,
 * the value counts as null. A path that ends at a relation stands for the related row's key, or for the items of a
 * collection of plain values.
 */
@Experimental
public interface FieldPath {
    /** Returns the path as the dialect spells it. */
    String name();

    /** Returns the kind of the values. It is {@link Kind#JSON} if there is nothing to compare, so that only null can be tested. */
    Kind kind();

    /** Tells whether the lookup suits the kind of value and is offered to the caller. */
    boolean allows(Lookup lookup);

    /** Tells whether rows can be ordered by this path. */
    boolean isSortable();

    /** Returns a valid value to show in documentation, or null if only the application knows which values are valid. */
    @Nullable
    String example();

    /**
     * Tests the field with one value. Null passes no test but {@link Lookup#ISNULL}, which takes {@code true} or
     * {@code false}. {@link Lookup#FAMILY} takes {@code 4} or {@code 6}.
     */
    Criterion test(Lookup lookup, String value);

    /** Tests whether the field equals one of the values. It needs {@link Lookup#IN}. */
    Criterion in(List<String> values);

    /** Tests whether the field lies in a range, both ends included. It needs {@link Lookup#GTE} and {@link Lookup#LTE}. */
    Criterion between(String lowest, String highest);

    /**
     * Tests whether the whole text is these parts in order, with any characters between them. For example, {@code a*b*}
     * has the parts {@code "a"}, {@code "b"} and {@code ""}. It needs the lookups for a start, an end and a substring, as
     * far as the pattern has them. A single part is tested for equality.
     */
    Criterion matches(List<String> parts, boolean ignoreCase);

    /**
     * Returns this path with its tests inverted as in SQL: they hold for a value that is not null and fails the test. To
     * keep nulls, use {@link Criterion#not}.
     */
    FieldPath inverted();
}
