package dev.filterable.jakarta.internal.route;

import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.Schema;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the members that an application hides with annotations of JSON-B or Quarkus, which the processor does not read. */
public final class HiddenMembers {
    private static final Set<String> HIDING_ANNOTATIONS =
            Set.of("jakarta.json.bind.annotation.JsonbTransient", "io.quarkus.resteasy.reactive.jackson.SecureField");

    private final Set<Member<?>> hidden = new LinkedHashSet<>();
    private final Set<Member<?>> visited = new HashSet<>();

    /** A field or a getter. */
    private record Accessor(AnnotatedElement element, Class<?> type) {
        boolean hides() {
            return Arrays.stream(element.getAnnotations())
                    .anyMatch(annotation -> HIDING_ANNOTATIONS.contains(
                            annotation.annotationType().getName()));
        }
    }

    private HiddenMembers() {}

    /** Returns the hidden members of a schema and of all the schemas that its relations lead to. */
    public static List<Member<?>> of(Schema<?> schema) {
        HiddenMembers search = new HiddenMembers();
        search.visit(schema);
        return List.copyOf(search.hidden);
    }

    private void visit(Schema<?> schema) {
        for (Member<?> member : schema.members()) {
            if (!visited.add(member)) {
                continue;
            }
            if (isHidden(schema.rowType(), List.of(member.property().split("\\.")))) {
                hidden.add(member);
            } else if (member instanceof Relation<?, ?> relation
                    && !relation.target().isValues()) {
                visit(relation.target());
            }
        }
    }

    /** The path has several properties if the member belongs to an embedded object. */
    private static boolean isHidden(Class<?> holder, List<String> path) {
        return !path.isEmpty()
                && accessors(holder, path.get(0)).stream()
                        .anyMatch(accessor ->
                                accessor.hides() || isHidden(accessor.type(), path.subList(1, path.size())));
    }

    private static List<Accessor> accessors(Class<?> holder, String property) {
        GenericTypes types = new GenericTypes(holder);
        List<Accessor> found = new ArrayList<>();
        for (Class<?> type : types.hierarchy()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(property)) {
                    found.add(new Accessor(field, types.classOf(field.getGenericType())));
                }
            }
            for (Method method : type.getDeclaredMethods()) {
                if (isGetter(method, property)) {
                    found.add(new Accessor(method, types.classOf(method.getGenericReturnType())));
                }
            }
        }
        return found;
    }

    private static boolean isGetter(Method method, String property) {
        return method.getParameterCount() == 0
                && Stream.of("", "get", "is")
                        .anyMatch(prefix -> method.getName().equalsIgnoreCase(prefix + property));
    }
}
