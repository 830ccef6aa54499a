package dev.filterable.spring.internal.response;

import dev.filterable.spring.internal.json.PageWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** The media types under which an envelope is sent. It is JSON whatever the caller prefers. */
public final class EnvelopeMediaTypes {
    private static final MediaType ANY_JSON = new MediaType("application", "*+json");

    private EnvelopeMediaTypes() {}

    public static List<MediaType> offeredFor(Class<?> type) {
        return PageWriter.writes(type) ? List.of(MediaType.APPLICATION_JSON, ANY_JSON) : List.of();
    }

    /** A kind of JSON that the caller named, such as HAL, is repeated. */
    public static MediaType contentType(@Nullable MediaType chosen) {
        return chosen != null && chosen.isConcrete() && ANY_JSON.includes(chosen)
                ? new MediaType(chosen.getType(), chosen.getSubtype())
                : MediaType.APPLICATION_JSON;
    }
}
