package dev.filterable.jakarta.internal.provider;

import dev.filterable.Access;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Member;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.jakarta.internal.route.HiddenMembers;
import dev.filterable.jakarta.internal.route.Route;
import dev.filterable.jakarta.internal.route.Routes;
import dev.filterable.rest.Envelope;
import dev.filterable.web.EndpointRequest;
import dev.filterable.web.EndpointResponse;
import dev.filterable.web.ErrorFormat;
import dev.filterable.web.ListEndpoint;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.Providers;
import java.lang.annotation.Annotation;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a page or a refusal with its bytes. It is a filter rather than a {@code MessageBodyWriter}, so that no media
 * type or priority can hand a page to the application's JSON provider. It runs after the application's own filters.
 */
@Provider
@Priority(1)
@ConstrainedTo(RuntimeType.SERVER)
public final class PageFilter implements ContainerResponseFilter {
    private final Configuration configuration;
    private final OwnRows ownRows;
    private final Map<Schema<?>, List<Member<?>>> hiddenMembers = Collections.synchronizedMap(new WeakHashMap<>());

    public PageFilter(@Context Configuration configuration, @Context Providers providers) {
        this.configuration = configuration;
        this.ownRows = new OwnRows(providers);
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        Route route = request.getProperty(RouteFilter.ROUTE) instanceof Route matched ? matched : null;
        Object entity = response.getEntity();
        if (entity instanceof ResultPage<?> page) {
            sendPage(Envelope.of(page), route, request, response);
        } else if (entity instanceof Envelope<?> envelope) {
            sendPage(envelope, route, request, response);
        } else if (entity instanceof RefusalMapper.Refusal refusal) {
            sendRefusal(refusal.fault(), route, request, response);
        } else if (entity != null && route != null && route.endpoint() != null) {
            NestedPages.refuse(entity, response.getMediaType(), route.method());
        }
    }

    private void sendPage(
            Envelope<?> envelope,
            @Nullable Route route,
            ContainerRequestContext request,
            ContainerResponseContext response) {
        requireHidden(envelope.page().query());
        EndpointRequest described = Requests.describe(request, route);
        ListEndpoint<?> endpoint = route == null ? null : route.endpoint();
        try {
            Envelope<?> linked = Routes.of(configuration).rowRoutes().withLinks(envelope, described, endpoint);
            EndpointResponse page = EndpointResponse.page(linked, described, ownRows::json);
            send(page, jsonType(request, response), response);
        } catch (InvalidFilterException tooMuchToRender) {
            sendRefusal(tooMuchToRender, route, request, response);
        }
    }

    /** A method that parses its own query has not had these members hidden for it. */
    private void requireHidden(ListQuery<?> query) {
        Access access = Objects.requireNonNull(query.source()).context().access();
        List<Member<?>> shown = hiddenMembers.computeIfAbsent(query.schema(), HiddenMembers::of).stream()
                .filter(access::sees)
                .toList();
        if (!shown.isEmpty()) {
            throw new IllegalStateException("This page of " + query.schema().name() + " would show " + shown
                    + ", which the application hides from its JSON provider. Take the ListQuery as a parameter of the method,"
                    + " or parse it with an Access that hides them.");
        }
    }

    private void sendRefusal(
            InvalidFilterException fault,
            @Nullable Route route,
            ContainerRequestContext request,
            ContainerResponseContext response) {
        ErrorFormat format = Routes.of(configuration).settings().errors();
        Optional<EndpointResponse> answer = route == null || route.endpoint() == null
                ? EndpointResponse.error(fault, format)
                : route.endpoint().error(fault, Requests.describe(request, route), format);
        EndpointResponse refusal = answer.orElseThrow(() -> new IllegalStateException(
                "A filter that the application made in code was refused: " + fault.getMessage()));
        response.setStatus(refusal.status());
        send(refusal, MediaType.valueOf(refusal.headers().get(HttpHeaders.CONTENT_TYPE)), response);
    }

    private static void send(EndpointResponse answer, MediaType type, ContainerResponseContext response) {
        answer.headers().forEach(response.getHeaders()::putSingle);
        response.setEntity(answer.body().getBytes(StandardCharsets.UTF_8), new Annotation[0], type);
    }

    /** A kind of JSON that the method or the caller named, such as HAL, is repeated. */
    private static MediaType jsonType(ContainerRequestContext request, ContainerResponseContext response) {
        return Stream.concat(
                        Stream.ofNullable(response.getMediaType()),
                        request.getAcceptableMediaTypes().stream().limit(1))
                .filter(type -> type.getSubtype().endsWith("+json")
                        && !type.getSubtype().startsWith("*"))
                .map(type -> new MediaType(type.getType(), type.getSubtype()))
                .findFirst()
                .orElse(MediaType.APPLICATION_JSON_TYPE);
    }
}
