package dev.filterable.spring.internal.endpoint;

import dev.filterable.ResultPage;
import dev.filterable.rest.Envelope;
import dev.filterable.spring.internal.json.PageWriter;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Tells what a controller method answers with. */
final class ReturnTypes {
    private static final int MOST_WRAPPERS = 3;

    private ReturnTypes() {}

    /** Returns {@link ResultPage} or {@link Envelope} if a type is one, bare or inside a response entity or a future. */
    static @Nullable Class<?> envelopeIn(ResolvableType returned) {
        ResolvableType type = returned;
        for (int i = 0; i < MOST_WRAPPERS && !PageWriter.writes(type.toClass()); i++) {
            type = type.getGeneric(0);
        }
        return PageWriter.writes(type.toClass()) ? type.toClass() : null;
    }
}
