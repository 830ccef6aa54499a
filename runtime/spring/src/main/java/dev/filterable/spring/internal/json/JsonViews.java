package dev.filterable.spring.internal.json;

import dev.filterable.Member;
import dev.filterable.Schema;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;

/** Tells which members a {@code @JsonView} hides. */
public final class JsonViews {
    private final ApplicationJson json;
    private final Map<Key, List<Member<?>>> hidden = new ConcurrentHashMap<>();

    private record Key(Schema<?> schema, Class<?> view) {}

    public JsonViews(ApplicationJson json) {
        this.json = json;
    }

    /** Returns the classes in a method's {@code @JsonView}, or none if it has no such annotation. */
    public static List<Class<?>> namedBy(Method method) {
        MergedAnnotation<?> view = MergedAnnotations.from(method, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
                .get("com.fasterxml.jackson.annotation.JsonView");
        return view.isPresent() ? List.of(view.getClassArray(MergedAnnotation.VALUE)) : List.of();
    }

    /** Tells whether the application's JSON library knows views, which only Jackson does. */
    public boolean areSupported() {
        return json.jackson() != null;
    }

    /** Returns the members, of a schema and of related ones, that the mapper is not known to write under a view. */
    public List<Member<?>> hiddenBy(Class<?> view, Schema<?> schema) {
        return hidden.computeIfAbsent(new Key(schema, view), this::findHidden);
    }

    private List<Member<?>> findHidden(Key key) {
        JacksonMapper mapper = json.jackson();
        if (mapper == null) {
            throw new IllegalStateException("@JsonView(" + key.view().getSimpleName()
                    + ".class) cannot be applied to a page, because the application's JSON is not written by Jackson."
                    + " Remove it, and hide members with Access or return Envelope.of(page).withRows(...).");
        }
        return SchemaComparison.of(key.schema(), mapper, key.view()).stream()
                .filter(output -> !output.isWritten())
                .<Member<?>>map(MemberOutput::member)
                .distinct()
                .toList();
    }
}
