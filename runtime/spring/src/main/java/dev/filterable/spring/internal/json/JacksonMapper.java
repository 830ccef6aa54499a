package dev.filterable.spring.internal.json;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;

/** The mapper in one of the application's message converters or encoders, be it Jackson 2 or Jackson 3. */
interface JacksonMapper {
    /** Returns how the mapper writes instances of a class. */
    WrittenObject describe(Class<?> type);

    boolean hasMixIn(Class<?> type);

    /** Tells whether a property that names no view belongs to every view. */
    boolean includesByDefault();

    /** Returns the view that the mapper applies when a response names none. */
    @Nullable
    Class<?> defaultView();

    /** Writes a value through the converter or encoder, with a view. */
    void write(Object value, Class<?> view, MediaType type, HttpOutputMessage message) throws IOException;
}
