package dev.filterable.jakarta;

import dev.filterable.Experimental;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a {@code ListQuery} ask for the one row whose key or UUID is in the path. The response is that row alone, or
 * the dialect's 404. Rows of this type in the same dialect then link to the method.
 *
 * <pre>{@code
 * @GET
 * @Path("{id}")
 * public ResultPage<Book> book(@ByKey ListQuery<Book> query) {
 *     return InMemory.list(query, books);
 * }
 * }</pre>
 */
@Experimental
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface ByKey {
    /** The path parameter that holds the key. It must be a whole segment of the path. */
    String value() default "id";
}
