package dev.filterable.spring.internal.endpoint;

import dev.filterable.ListQuery;
import dev.filterable.PagingStyle;
import dev.filterable.Schema;
import dev.filterable.web.ListEndpoint;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.HandlerMethod;

/** A list method's {@code Pageable} and {@code Sort} parameters. It names no type of Spring Data, which is optional. */
public interface PagingArguments {
    /** Finds those parameters. */
    interface Reader {
        /**
         * Reads a method, and declares on its endpoint what the parameters need.
         *
         * @param declared the style of paging that the method asks for, if it asks for one
         * @return null if the method has no such parameter, or if Spring Data's own resolver is to fill it
         */
        @Nullable
        PagingArguments read(
                HandlerMethod handler,
                Schema<?> schema,
                @Nullable PagingStyle declared,
                ListEndpoint.Builder<?> endpoint);
    }

    /** Tells whether a parameter of the method is one of them. */
    boolean includes(MethodParameter parameter);

    Object valueOf(MethodParameter parameter, ListQuery<?> query);

    /** Returns the query parameters under which a document made from the method's signature lists them. */
    List<String> documentedNames();
}
