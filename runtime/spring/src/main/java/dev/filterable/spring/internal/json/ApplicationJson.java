package dev.filterable.spring.internal.json;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;

/** Writes the application's own objects with its own JSON converter, be that Jackson 2, Jackson 3, Gson or JSON-B. */
public final class ApplicationJson {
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

    public ApplicationJson(Supplier<List<HttpMessageConverter<?>>> converters) {
        this.converters = converters;
    }

    /** Returns an object of the application as JSON. Text and bytes are taken to be JSON already, as Spring takes them. */
    public String body(Object body, @Nullable Class<?> view) {
        if (body instanceof CharSequence text) {
            return text.toString();
        } else if (body instanceof byte[] bytes) {
            return new String(bytes, StandardCharsets.UTF_8);
        }
        HttpMessageConverter<Object> converter = converterOf(body.getClass());
        if (converter == null) {
            throw new IllegalStateException(
                    "No message converter writes " + body.getClass().getName()
                            + " as JSON. Add a JSON library, such as Spring Boot's Jackson starter.");
        }
        JacksonMapper jackson = view == null ? null : mapperIn(converter);
        Buffer buffer = new Buffer(new HttpHeaders(), new ByteArrayOutputStream());
        try {
            if (view != null && jackson != null) {
                jackson.write(body, view, UTF8_JSON, buffer);
            } else {
                converter.write(body, UTF8_JSON, buffer);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return buffer.bytes().toString(StandardCharsets.UTF_8);
    }

    /** Returns the mapper that writes the application's JSON, unless that is not Jackson. */
    @Nullable
    JacksonMapper jackson() {
        // Every general JSON converter writes a list, and one that is meant for particular types does not.
        HttpMessageConverter<?> converter = converterOf(List.class);
        return converter == null ? null : mapperIn(converter);
    }

    private static @Nullable JacksonMapper mapperIn(HttpMessageConverter<?> converter) {
        Object holder = converter instanceof EncoderConverter encoder ? encoder.encoder() : converter;
        return switch (JsonLibrary.of(holder)) {
            case JACKSON_3 -> new Jackson3Mapper(holder);
            case JACKSON_2 -> new Jackson2Mapper(holder);
            case GSON, OTHER -> null;
        };
    }

    @SuppressWarnings("unchecked") // The converter has just said that it writes this class.
    private @Nullable HttpMessageConverter<Object> converterOf(Class<?> type) {
        for (HttpMessageConverter<?> converter : converters.get()) {
            if (MediaType.APPLICATION_JSON.isPresentIn(converter.getSupportedMediaTypes(type))
                    && converter.canWrite(type, MediaType.APPLICATION_JSON)) {
                return (HttpMessageConverter<Object>) converter;
            }
        }
        return null;
    }
}
