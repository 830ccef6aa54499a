package dev.filterable.jakarta.internal.route;

import dev.filterable.ResultPage;
import dev.filterable.rest.Envelope;
import dev.filterable.web.EndpointException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Finds the page in a resource method's return type. */
public final class ReturnTypes {
    private static final Set<String> WRAPPERS = Set.of(
            "jakarta.ws.rs.core.GenericEntity", "io.smallrye.mutiny.Uni", "org.jboss.resteasy.reactive.RestResponse");

    private ReturnTypes() {}

    public static boolean isPage(Class<?> type) {
        return type == ResultPage.class || type == Envelope.class;
    }

    /** Returns the class of the page that becomes the response's entity, and refuses a page in any other place. */
    static @Nullable Class<?> pageTypeOf(ResourceMethod method) {
        GenericTypes types = method.types();
        Type entity = unwrap(method.implementation().getGenericReturnType(), types);
        if (isPage(types.classOf(entity))) {
            return types.classOf(entity);
        } else if (mentionsPage(entity, types)) {
            throw new EndpointException(
                    method + " returns a page inside " + types.classOf(entity).getSimpleName()
                            + ", so your JSON provider would write it, with its hidden members.",
                    "Return the page itself, or put Envelope.of(page).body(url) in its place.");
        }
        return null;
    }

    /** Returns the class of the rows in the page that a method returns, or {@code Object} if its type does not say. */
    public static Class<?> rowTypeOf(ResourceMethod method) {
        GenericTypes types = method.types();
        Type entity = unwrap(method.implementation().getGenericReturnType(), types);
        List<Type> arguments = types.argumentsOf(entity);
        return isPage(types.classOf(entity)) && !arguments.isEmpty() ? types.classOf(arguments.get(0)) : Object.class;
    }

    private static Type unwrap(Type type, GenericTypes types) {
        Class<?> raw = types.classOf(type);
        List<Type> arguments = types.argumentsOf(type);
        boolean wraps = CompletionStage.class.isAssignableFrom(raw) || WRAPPERS.contains(raw.getName());
        return wraps && arguments.size() == 1 ? unwrap(arguments.get(0), types) : type;
    }

    private static boolean mentionsPage(Type type, GenericTypes types) {
        return isPage(types.classOf(type))
                || types.argumentsOf(type).stream().anyMatch(argument -> mentionsPage(argument, types));
    }
}
