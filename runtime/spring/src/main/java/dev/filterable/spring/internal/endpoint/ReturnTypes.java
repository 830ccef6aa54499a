package dev.filterable.spring.internal.endpoint;

import dev.filterable.ResultPage;
import dev.filterable.rest.Envelope;
import dev.filterable.spring.PagedList;
import dev.filterable.spring.internal.json.PageWriter;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Tells what a controller method answers with. */
final class ReturnTypes {
    private static final int MOST_WRAPPERS = 3;

    /** Spring Data is optional, so its types are recognised by name. */
    private static final Set<String> WITH_TOTAL = Set.of(
            PagedList.class.getName(),
            "org.springframework.data.domain.Page",
            "org.springframework.data.domain.PageImpl",
            "org.springframework.data.web.PagedModel",
            "org.springframework.hateoas.PagedModel");

    private ReturnTypes() {}

    /** Returns {@link ResultPage} or {@link Envelope} if a type is one, bare or inside a response entity or a future. */
    static @Nullable Class<?> envelopeIn(ResolvableType returned) {
        return pageIn(returned).resolve();
    }

    /** Returns that page or envelope with its type argument, or else {@link ResolvableType#NONE}. */
    static ResolvableType pageIn(ResolvableType returned) {
        ResolvableType type = returned;
        for (int i = 0; i < MOST_WRAPPERS && !PageWriter.writes(type.toClass()); i++) {
            type = type.getGeneric(0);
        }
        return PageWriter.writes(type.toClass()) ? type : ResolvableType.NONE;
    }

    /** Tells whether the response shows the number of matches, whatever the request asks for. */
    static boolean needsTotal(ResolvableType returned) {
        return layersOf(returned).map(Class::getName).anyMatch(WITH_TOTAL::contains);
    }

    static boolean isPagedList(ResolvableType returned) {
        return layersOf(returned).anyMatch(PagedList.class::equals);
    }

    private static Stream<Class<?>> layersOf(ResolvableType returned) {
        return Stream.iterate(returned, type -> type.getGeneric(0))
                .limit(MOST_WRAPPERS + 1)
                .map(ResolvableType::toClass);
    }
}
