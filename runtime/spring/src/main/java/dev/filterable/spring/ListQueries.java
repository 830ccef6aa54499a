package dev.filterable.spring;

import dev.filterable.Experimental;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;

/** The bean that gives a Spring MVC controller method with {@link ListQueryOf} the query of its request. */
@Experimental
public interface ListQueries {
    /**
     * Returns the query of the request that this thread serves. The first call in a request runs the customizers and
     * parses the query.
     *
     * @param rowType the type that the method's annotation names
     * @throws InvalidFilterException if the query is invalid; let it pass, and the caller gets the dialect's error
     * @throws IllegalStateException if the thread serves no request, or its controller method does not list this type
     */
    <T> ListQuery<T> current(Class<T> rowType);
}
