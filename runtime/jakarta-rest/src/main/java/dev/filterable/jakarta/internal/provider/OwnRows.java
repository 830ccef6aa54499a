package dev.filterable.jakarta.internal.provider;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Providers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.nio.charset.StandardCharsets;

/** Writes the rows from {@code Envelope.withRows} and {@code ResultPage.map} with the application's JSON provider. */
final class OwnRows {
    private static final Annotation[] NO_ANNOTATIONS = {};
    private static final MediaType JSON = MediaType.APPLICATION_JSON_TYPE;

    private final Providers providers;

    OwnRows(Providers providers) {
        this.providers = providers;
    }

    /** The row is written inside an array, because a runtime has other writers for values such as numbers and bytes. */
    String json(Object row) {
        String array = write(new Object[] {row}).strip();
        if (!array.startsWith("[") || !array.endsWith("]")) {
            throw noJsonProvider();
        }
        return array.substring(1, array.length() - 1).strip();
    }

    private String write(Object[] rows) {
        MessageBodyWriter<Object[]> writer =
                providers.getMessageBodyWriter(Object[].class, Object[].class, NO_ANNOTATIONS, JSON);
        if (writer == null) {
            throw noJsonProvider();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writer.writeTo(
                    rows, Object[].class, Object[].class, NO_ANNOTATIONS, JSON, new MultivaluedHashMap<>(), bytes);
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static IllegalStateException noJsonProvider() {
        return new IllegalStateException("Rows from map or withRows are written by the application's JSON provider, but"
                + " it has none. Add your runtime's Jackson or JSON-B module.");
    }
}
