package dev.filterable.spring.internal.json;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.Encoder;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** Presents a WebFlux encoder as a message converter, so that both web stacks write the application's rows alike. */
public final class EncoderConverter implements HttpMessageConverter<Object> {
    private final Encoder<Object> encoder;

    @SuppressWarnings("unchecked") // It is given only values that it says it can encode.
    public EncoderConverter(Encoder<?> encoder) {
        this.encoder = (Encoder<Object>) encoder;
    }

    Object encoder() {
        return encoder;
    }

    @Override
    public List<MediaType> getSupportedMediaTypes() {
        return MediaType.asMediaTypes(encoder.getEncodableMimeTypes());
    }

    @Override
    public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
        return encoder.canEncode(ResolvableType.forClass(type), mediaType);
    }

    @Override
    public void write(Object value, @Nullable MediaType mediaType, HttpOutputMessage message) throws IOException {
        write(value, mediaType, message, Map.of());
    }

    void write(Object value, @Nullable MediaType mediaType, HttpOutputMessage message, Map<String, Object> hints)
            throws IOException {
        DataBuffer json = encoder.encodeValue(
                value, DefaultDataBufferFactory.sharedInstance, ResolvableType.forInstance(value), mediaType, hints);
        json.asInputStream().transferTo(message.getBody());
    }

    @Override
    public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
        return false;
    }

    @Override
    public Object read(Class<?> type, HttpInputMessage message) {
        throw new HttpMessageNotReadableException("An encoder only writes.", message);
    }
}
