package dev.filterable.spring;

import dev.filterable.Experimental;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a list endpoint that cannot take a {@code ListQuery} parameter, because a generated interface fixes its
 * signature. The method gets its query from {@link ListQueries}, or in WebFlux from {@link ReactiveListQueries}. It is
 * checked at start-up and documented like a method that has the parameter.
 *
 * <pre>{@code
 * @Override
 * @ListQueryOf(Book.class)
 * public ResponseEntity<List<Book>> listBooks() {
 *     ListQuery<Book> query = queries.current(Book.class);
 *     return ResponseEntity.ok(InMemory.list(query, books).rows());
 * }
 * }</pre>
 */
@Experimental
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ListQueryOf {
    /** The {@code @Filterable} type that the method lists. */
    Class<?> value();

    /** The path variable that holds a row's key, for a method that serves a single row, as with {@link ByKey}. */
    String byKey() default "";
}
