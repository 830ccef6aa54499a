package dev.filterable.spring.internal.mvc;

import dev.filterable.spring.internal.json.PageWriter;
import dev.filterable.spring.internal.response.EnvelopeMediaTypes;
import dev.filterable.spring.internal.response.PageJson;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** Writes a page in its dialect's envelope, untouched by the application's JSON settings. */
final class EnvelopeConverter implements HttpMessageConverter<Object> {
    private final PageJson pages;

    EnvelopeConverter(PageJson pages) {
        this.pages = pages;
    }

    /** It takes every media type, or a browser's liking for XML would hand the page to a bean mapper. */
    @Override
    public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
        return PageWriter.writes(type);
    }

    @Override
    public List<MediaType> getSupportedMediaTypes() {
        return List.of();
    }

    @Override
    public List<MediaType> getSupportedMediaTypes(Class<?> type) {
        return EnvelopeMediaTypes.offeredFor(type);
    }

    @Override
    public void write(Object value, @Nullable MediaType mediaType, HttpOutputMessage message) throws IOException {
        // Spring picks the converter first, and only then lets a ResponseBodyAdvice replace the body.
        String json = PageWriter.writes(value.getClass()) ? pages.json(value, null) : pages.replacement(value);
        byte[] body = json.getBytes(StandardCharsets.UTF_8);
        message.getHeaders().setContentType(EnvelopeMediaTypes.contentType(mediaType));
        message.getHeaders().setContentLength(body.length);
        message.getBody().write(body);
        message.getBody().flush();
    }

    @Override
    public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
        return false;
    }

    @Override
    public Object read(Class<?> type, HttpInputMessage message) {
        throw new HttpMessageNotReadableException("An envelope is only ever written.", message);
    }
}
