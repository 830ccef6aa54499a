package dev.filterable.spring.internal.json;

import com.fasterxml.jackson.annotation.JsonIdentityReference;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says why Jackson may write something other than a member's value. Each text completes "because ...". */
final class MaskingReasons {
    private MaskingReasons() {}

    /** Judges a serializer or a property writer, given as an instance or as a class. Jackson's own hide nothing. */
    static @Nullable String ofSerializer(@Nullable Object serializer, Class<?> written) {
        if (serializer == null) {
            return null;
        }
        Class<?> type = serializer instanceof Class<?> named ? named : serializer.getClass();
        if (!type.getName().startsWith("com.fasterxml.jackson.")
                && !type.getName().startsWith("tools.jackson.")) {
            return "the custom serializer " + type.getName() + " writes the " + written.getSimpleName();
        }
        return switch (type.getSimpleName()) {
            case "StdDelegatingSerializer", "StdConvertingSerializer" ->
                "a converter rewrites the " + written.getSimpleName();
            case "NullSerializer" -> "NullSerializer writes null for the " + written.getSimpleName();
            // The processor already takes an enum's wire values from its @JsonValue.
            case "JsonValueSerializer" ->
                Enum.class.isAssignableFrom(written) ? null : "@JsonValue stands for the " + written.getSimpleName();
            default -> null;
        };
    }

    static @Nullable String ofConverter(@Nullable Object converter) {
        return converter == null ? null : "a converter rewrites its value";
    }

    static @Nullable String ofFilter(@Nullable Object filterId) {
        return filterId == null ? null : "@JsonFilter(\"" + filterId + "\") decides at run time what is written";
    }

    static @Nullable String ofReference(@Nullable JsonIdentityReference reference) {
        return reference != null && reference.alwaysAsId()
                ? "@JsonIdentityReference writes only the id of the related row"
                : null;
    }

    static @Nullable String first(@Nullable String... caveats) {
        return Stream.of(caveats).filter(Objects::nonNull).findFirst().orElse(null);
    }
}
