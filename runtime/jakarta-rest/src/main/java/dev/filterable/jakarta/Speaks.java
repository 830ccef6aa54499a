package dev.filterable.jakarta;

import dev.filterable.Dialect;
import dev.filterable.Experimental;
import dev.filterable.Naming;
import dev.filterable.PagingStyle;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the dialect of a resource method that takes a {@code ListQuery}. The nearest annotation applies: on the
 * parameter, then on its method, then on its resource class. With none, the setting {@code filterable.dialect} does.
 *
 * <pre>{@code
 * @GET
 * public ResultPage<Book> books(@Speaks(Dialect.AWX) ListQuery<Book> query) {
 *     return InMemory.list(query, books);
 * }
 * }</pre>
 */
@Experimental
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.METHOD, ElementType.TYPE})
public @interface Speaks {
    /** The built-in dialects that the method speaks. More than one needs a {@link #pathVariable}. */
    Dialect[] value() default {};

    /** The plug-in dialects that the method speaks, by id, such as {@code "rsql"}. */
    String[] named() default {};

    /**
     * The path parameter that holds the dialect's id. If no dialect is listed, it may name any of the five built-in
     * ones. Any other value gets a 404.
     */
    String pathVariable() default "";

    /**
     * How the endpoint spells names, in place of the setting {@code filterable.naming}. Give one value at most. The
     * nearest annotation that has a value counts, and one that sets only this or {@link #paging} keeps the dialect.
     */
    Naming[] naming() default {};

    /** How the endpoint pages and sorts, in place of the setting {@code filterable.paging}. It is found as {@link #naming} is. */
    PagingStyle[] paging() default {};
}
