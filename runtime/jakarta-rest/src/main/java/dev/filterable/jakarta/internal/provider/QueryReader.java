package dev.filterable.jakarta.internal.provider;

import dev.filterable.ListQuery;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** Claims {@code ListQuery} for every media type, because Quarkus calls {@link QueryInterceptor} only if a reader does. */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
public final class QueryReader implements MessageBodyReader<ListQuery<?>> {
    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type == ListQuery.class;
    }

    @Override
    public ListQuery<?> readFrom(
            Class<ListQuery<?>> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body) {
        throw new IllegalStateException(
                "A ListQuery is never read from a body. Declare it as a parameter of the resource method.");
    }
}
