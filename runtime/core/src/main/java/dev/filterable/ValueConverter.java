package dev.filterable;

/**
 * Lets an application's own type, such as an amount of money or a typed id, be filtered as a built-in one. The two
 * methods must be inverses, and a database must store the values in the order of their built-in form.
 *
 * @param <J> the application's type
 * @param <V> the built-in type that requests spell
 */
public interface ValueConverter<J, V> {
    /** Returns the built-in form of a value that is not null. */
    V toFilterValue(J value);

    /**
     * Returns the application's form of a value from a request. Any exception refuses the request.
     *
     * @throws IllegalArgumentException if it has none; the request is then refused with this message
     */
    J fromFilterValue(V value);
}
