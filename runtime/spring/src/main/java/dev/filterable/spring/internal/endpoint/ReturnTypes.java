package dev.filterable.spring.internal.endpoint;

import dev.filterable.ResultPage;
import dev.filterable.rest.Envelope;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Tells what a controller method answers with. */
public final class ReturnTypes {
    private static final int MOST_WRAPPERS = 3;

    private ReturnTypes() {}

    /** Tells whether values of a class are sent in a dialect's envelope. */
    public static boolean isEnveloped(Class<?> type) {
        return type == ResultPage.class || type == Envelope.class;
    }

    /** Returns {@link ResultPage} or {@link Envelope} if a type is one, bare or inside a response entity or a future. */
    static @Nullable Class<?> envelopeIn(ResolvableType returned) {
        ResolvableType type = returned;
        for (int i = 0; i < MOST_WRAPPERS && !isEnveloped(type.toClass()); i++) {
            type = type.getGeneric(0);
        }
        return isEnveloped(type.toClass()) ? type.toClass() : null;
    }
}
