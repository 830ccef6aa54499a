package dev.filterable.spring.internal.web;

import dev.filterable.ResultPage;
import dev.filterable.rest.Envelope;
import dev.filterable.spring.internal.endpoint.ReturnTypes;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Writes a page in its dialect's envelope, untouched by the application's JSON settings. */
final class EnvelopeConverter implements HttpMessageConverter<Object> {
    private static final MediaType ANY_JSON = new MediaType("application", "*+json");

    private final OwnRows ownRows;

    EnvelopeConverter(OwnRows ownRows) {
        this.ownRows = ownRows;
    }

    /** It takes every media type, or a browser's liking for XML would hand the page to a bean mapper. */
    @Override
    public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
        return ReturnTypes.isEnveloped(type);
    }

    @Override
    public List<MediaType> getSupportedMediaTypes() {
        return List.of();
    }

    @Override
    public List<MediaType> getSupportedMediaTypes(Class<?> type) {
        return ReturnTypes.isEnveloped(type) ? List.of(MediaType.APPLICATION_JSON, ANY_JSON) : List.of();
    }

    @Override
    public void write(Object value, @Nullable MediaType mediaType, HttpOutputMessage message) throws IOException {
        Envelope<?> envelope = value instanceof ResultPage<?> page ? Envelope.of(page) : (Envelope<?>) value;
        HttpServletRequest request =
                ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
        byte[] body =
                envelope.json(request.getRequestURL().toString(), ownRows::json).getBytes(StandardCharsets.UTF_8);
        message.getHeaders().setContentType(contentType(mediaType));
        message.getHeaders().setContentLength(body.length);
        message.getBody().write(body);
        message.getBody().flush();
    }

    /** A kind of JSON that the caller named, such as HAL, is repeated. */
    private static MediaType contentType(@Nullable MediaType chosen) {
        return chosen != null && chosen.isConcrete() && ANY_JSON.includes(chosen)
                ? new MediaType(chosen.getType(), chosen.getSubtype())
                : MediaType.APPLICATION_JSON;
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
