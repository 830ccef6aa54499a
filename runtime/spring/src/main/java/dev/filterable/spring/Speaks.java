package dev.filterable.spring;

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
 * Names the dialect of an endpoint that takes a {@code ListQuery}. The nearest one counts: on the parameter, then on
 * its method, then on its controller. With none, the setting {@code filterable.dialect} applies.
 *
 * <pre>{@code
 * @GetMapping("/books")
 * ResultPage<Book> books(@Speaks(Dialect.AWX) ListQuery<Book> query) {
 *     return InMemory.list(query, books);
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.METHOD, ElementType.TYPE})
public @interface Speaks {
    /**
     * The endpoint's one dialect. With {@link #pathVariable}, those that the path may name. If neither this nor
     * {@link #named} has any, the path may name the five of {@link Dialect}.
     */
    Dialect[] value() default {};

    /**
     * Further dialects by name, such as {@code "rsql"}. A plug-in dialect must be on the class path, and is served only
     * where it is named.
     */
    @Experimental
    String[] named() default {};

    /** The path variable that holds the dialect's name in lower case. Any other value of it is a 404. */
    String pathVariable() default "";

    /**
     * How the endpoint spells names, in place of the setting {@code filterable.naming}. Give one value at most. The
     * nearest annotation that has a value counts, and one that sets only this or {@link #paging} keeps the dialect.
     */
    @Experimental
    Naming[] naming() default {};

    /** How the endpoint pages and sorts, in place of the setting {@code filterable.paging}. It is found as {@link #naming} is. */
    @Experimental
    PagingStyle[] paging() default {};
}
