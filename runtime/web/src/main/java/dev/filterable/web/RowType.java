package dev.filterable.web;

import dev.filterable.Experimental;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Tells OpenAPI the class of the rows that a method's envelope holds, in Spring and in Jakarta REST. Use it where the
 * return type cannot say so, as with {@code withRows}. It changes the document only, and never a response.
 *
 * <pre>{@code
 * @GetMapping("/summaries")
 * @RowType(Summary.class)
 * Envelope<Book> summaries(ListQuery<Book> query) {
 *     return Envelope.of(InMemory.list(query, books)).withRows(Summary::of);
 * }
 * }</pre>
 */
@Experimental
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface RowType {
    /** The class of each row, as the application's JSON library writes it. */
    Class<?> value();
}
