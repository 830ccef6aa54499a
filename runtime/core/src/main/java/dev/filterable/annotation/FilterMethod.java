package dev.filterable.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a filter that the application implements. The method is static, takes one value of a supported type and
 * returns a {@code Filter} of the enclosing type, so it runs on every back end. Each dialect offers it as a field
 * with equality alone.
 *
 * <pre>{@code
 * @FilterMethod
 * static Filter<Book> longerThan(int pages) {
 *     return BookFilters.PAGE_COUNT.gt(pages);
 * }
 * }</pre>
 */
@Documented
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.CLASS)
public @interface FilterMethod {
    /** The wire name in snake_case. Left out, it follows the method's name. */
    String name() default "";

    /** The description in OpenAPI. Left out, it comes from the Javadoc. */
    String description() default "";
}
