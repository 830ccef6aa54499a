package dev.filterable.spring.internal.web;

import dev.filterable.internal.util.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;

/** Writes the application's own rows with its own JSON converter, be that Jackson 2, Jackson 3, Gson or JSON-B. */
final class OwnRows {
    private static final MediaType UTF8_JSON = new MediaType(MediaType.APPLICATION_JSON, StandardCharsets.UTF_8);

    private final Supplier<List<HttpMessageConverter<?>>> converters;

    private record Buffer(HttpHeaders headers, ByteArrayOutputStream bytes) implements HttpOutputMessage {
        @Override
        public HttpHeaders getHeaders() {
            return headers;
        }

        @Override
        public OutputStream getBody() {
            return bytes;
        }
    }

    OwnRows(Supplier<List<HttpMessageConverter<?>>> converters) {
        this.converters = converters;
    }

    String json(Object row) {
        // Converters take a string to be JSON text already.
        if (row instanceof CharSequence) {
            return Json.write(row);
        }
        Buffer buffer = new Buffer(new HttpHeaders(), new ByteArrayOutputStream());
        try {
            converterOf(row.getClass()).write(row, UTF8_JSON, buffer);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return buffer.bytes().toString(StandardCharsets.UTF_8);
    }

    @SuppressWarnings("unchecked") // The converter has just said that it writes this class.
    private HttpMessageConverter<Object> converterOf(Class<?> type) {
        for (HttpMessageConverter<?> converter : converters.get()) {
            if (MediaType.APPLICATION_JSON.isPresentIn(converter.getSupportedMediaTypes(type))
                    && converter.canWrite(type, MediaType.APPLICATION_JSON)) {
                return (HttpMessageConverter<Object>) converter;
            }
        }
        throw new IllegalStateException("No message converter writes " + type.getName()
                + " as JSON. Add a JSON library, such as Spring Boot's Jackson starter.");
    }
}
