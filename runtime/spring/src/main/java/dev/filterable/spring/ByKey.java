package dev.filterable.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a {@code ListQuery} ask for the one row whose key or UUID is in the path. The page that answers it is sent as
 * that row alone, or as the dialect's 404. Rows of this type in the same dialect then link to the endpoint.
 *
 * <pre>{@code
 * @GetMapping({"/books/{id}", "/books/{id}/"})
 * ResultPage<Book> book(@ByKey ListQuery<Book> query) {
 *     return InMemory.list(query, books);
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface ByKey {
    /** The path variable that holds the key. It must be a whole segment of the path. */
    String value() default "id";
}
