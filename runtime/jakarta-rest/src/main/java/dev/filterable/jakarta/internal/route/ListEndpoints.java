package dev.filterable.jakarta.internal.route;

import dev.filterable.ListQuery;
import dev.filterable.QueryDialect;
import dev.filterable.Schema;
import dev.filterable.jakarta.ByKey;
import dev.filterable.jakarta.Speaks;
import dev.filterable.web.EndpointChoices;
import dev.filterable.web.EndpointException;
import dev.filterable.web.GeneratedSchemas;
import dev.filterable.web.ListEndpoint;
import jakarta.ws.rs.core.Context;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the endpoint that a resource method's signature and annotations describe. */
final class ListEndpoints {
    /** These tell the JSON provider to leave members out, but the JSON provider does not write envelopes. */
    private static final Set<String> NARROWING_ANNOTATIONS = Set.of(
            "com.fasterxml.jackson.annotation.JsonView", "io.quarkus.resteasy.reactive.jackson.CustomSerialization");

    private ListEndpoints() {}

    /** Returns null if the method takes no {@code ListQuery}. */
    static @Nullable ListEndpoint<?> of(ResourceMethod method, @Nullable QueryDialect defaultDialect) {
        int[] queries = queryParameters(method);
        if (queries.length > 0 || ReturnTypes.pageTypeOf(method) != null) {
            refuseNarrowingAnnotations(method);
        }
        if (queries.length == 0) {
            return null;
        } else if (queries.length > 1) {
            throw new EndpointException(
                    method + " takes more than one ListQuery, but a request has one query string.", "Keep just one.");
        } else if (method.parameterAnnotation(queries[0], Context.class).isPresent()) {
            throw new EndpointException(
                    method + " takes its ListQuery as @Context, which the runtime cannot fill.",
                    "Remove the annotation.");
        }
        return read(
                method,
                queries[0],
                GeneratedSchemas.of(rowType(method, queries[0]), method.toString()),
                defaultDialect);
    }

    /** Returns the positions of the method's {@code ListQuery} parameters. */
    private static int[] queryParameters(ResourceMethod method) {
        Class<?>[] parameters = method.implementation().getParameterTypes();
        return IntStream.range(0, parameters.length)
                .filter(index -> parameters[index] == ListQuery.class)
                .toArray();
    }

    private static <T> ListEndpoint<T> read(
            ResourceMethod method, int query, Schema<T> schema, @Nullable QueryDialect defaultDialect) {
        ListEndpoint.Builder<T> builder = ListEndpoint.builder(schema)
                .name(method.toString())
                .defaultDialect(defaultDialect)
                .keyVariable(method.parameterAnnotation(query, ByKey.class)
                        .map(ByKey::value)
                        .orElse(null))
                .ownParameters(OwnParameters.of(method))
                .hiddenMembers(HiddenMembers.of(schema));
        List<EndpointChoices> choices = Stream.of(
                        method.parameterAnnotation(query, Speaks.class),
                        method.annotation(Speaks.class),
                        method.classAnnotation(Speaks.class))
                .flatMap(Optional::stream)
                .map(speaks -> new EndpointChoices(
                        List.of(speaks.value()),
                        List.of(speaks.named()),
                        speaks.pathVariable(),
                        List.of(speaks.naming()),
                        List.of(speaks.paging())))
                .toList();
        EndpointChoices.nearestOf(choices)
                .applyTo(builder, method.toString(), method.resourceClass().getClassLoader());
        return builder.build();
    }

    private static Class<?> rowType(ResourceMethod method, int query) {
        List<Type> arguments =
                method.types().argumentsOf(method.implementation().getGenericParameterTypes()[query]);
        Class<?> rowType = arguments.isEmpty() ? Object.class : method.types().classOf(arguments.get(0));
        if (rowType == Object.class) {
            throw new EndpointException(
                    method + " takes a ListQuery of no known type.",
                    "Name a @Filterable type, as in ListQuery<Book>, or bind the type variable in the resource's"
                            + " extends clause.");
        }
        return rowType;
    }

    private static void refuseNarrowingAnnotations(ResourceMethod method) {
        Stream<Annotation> ofClasses =
                method.types().hierarchy().stream().flatMap(type -> Stream.of(type.getAnnotations()));
        for (Annotation annotation :
                Stream.concat(method.annotations(), ofClasses).toList()) {
            if (NARROWING_ANNOTATIONS.contains(annotation.annotationType().getName())) {
                throw new EndpointException(
                        method + " has @" + annotation.annotationType().getSimpleName()
                                + ", which hides nothing from filters or from an envelope.",
                        "Remove it, and hide the members with an Access from a RequestContextCustomizer.");
            }
        }
    }
}
