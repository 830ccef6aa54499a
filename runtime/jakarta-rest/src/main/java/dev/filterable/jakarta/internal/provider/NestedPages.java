package dev.filterable.jakarta.internal.provider;

import dev.filterable.jakarta.internal.route.ResourceMethod;
import dev.filterable.jakarta.internal.route.ReturnTypes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Stops a page that is inside another object from reaching a JSON provider, which may write its rows whole. */
final class NestedPages {
    private static final ClassValue<List<Field>> WRITTEN_FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return writtenFields(type);
        }
    };

    private NestedPages() {}

    static void refuse(Object entity, @Nullable MediaType type, ResourceMethod method) {
        if (goesToAMapper(entity, type) && holdsPage(entity)) {
            throw new IllegalStateException(
                    method + " returned a page inside " + entity.getClass().getName()
                            + ", so your JSON provider would write it, with its hidden members. Return the page itself, or put"
                            + " Envelope.of(page).body(url) in its place. If the field that holds it is never written, make it"
                            + " transient.");
        }
    }

    /** An HTML template or an export may hold a page and choose what to show of it. */
    private static boolean goesToAMapper(Object entity, @Nullable MediaType type) {
        return !(entity instanceof StreamingOutput)
                && (type == null
                        || !type.getType().equals("text")
                        || type.getSubtype().matches(".*(json|xml|yaml)"));
    }

    private static boolean holdsPage(Object entity) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> pending = new ArrayDeque<>(List.of(entity));
        while (!pending.isEmpty()) {
            Object value = pending.pop();
            if (ReturnTypes.isPage(value.getClass())) {
                return true;
            } else if (seen.add(value)) {
                partsOf(value).stream().filter(Objects::nonNull).forEach(pending::push);
            }
        }
        return false;
    }

    /** Only the JDK's collections are iterated, since a JPA provider's would load their rows. */
    private static Collection<?> partsOf(Object value) {
        if (value instanceof Object[] array) {
            return Arrays.asList(array);
        } else if (value instanceof Optional<?> optional) {
            return optional.stream().toList();
        } else if (value instanceof Map<?, ?> map && isBuiltOnJdkClass(value)) {
            return map.values();
        } else if (value instanceof Collection<?> collection && isBuiltOnJdkClass(value)) {
            return collection;
        }
        List<@Nullable Object> parts = new ArrayList<>();
        for (Field field : WRITTEN_FIELDS.get(value.getClass())) {
            try {
                parts.add(field.get(value));
            } catch (IllegalAccessException impossible) {
                throw new LinkageError("The field was made accessible: " + field, impossible);
            }
        }
        return parts;
    }

    private static boolean isBuiltOnJdkClass(Object container) {
        Class<?> type = container.getClass();
        while (!isJdkClass(type)) {
            type = type.getSuperclass();
        }
        return type != Object.class;
    }

    private static boolean isJdkClass(Class<?> type) {
        return type.getName().startsWith("java.");
    }

    private static List<Field> writtenFields(Class<?> holder) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> type = holder; !isJdkClass(type); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                boolean skipped = Modifier.isStatic(field.getModifiers())
                        || Modifier.isTransient(field.getModifiers())
                        || field.isSynthetic()
                        || field.getType().isPrimitive();
                if (!skipped && field.trySetAccessible()) {
                    fields.add(field);
                }
            }
        }
        return fields;
    }
}
