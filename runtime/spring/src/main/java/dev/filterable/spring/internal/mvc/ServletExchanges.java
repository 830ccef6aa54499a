package dev.filterable.spring.internal.mvc;

import dev.filterable.spring.internal.response.MappedRequest;
import dev.filterable.web.EndpointRequest;
import dev.filterable.web.EndpointResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.http.server.PathContainer;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.HandlerMapping;

/** Translates between the servlet API and the endpoint's requests and responses. */
public final class ServletExchanges {
    private ServletExchanges() {}

    /** Returns the request that this thread serves. */
    public static MappedRequest current() {
        if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes attributes) {
            return mapped(attributes.getRequest());
        }
        throw new IllegalStateException("A page is written with its request's URL, but this thread serves no request."
                + " Call Envelope.of(page).json(url, ...) yourself.");
    }

    static EndpointRequest read(HttpServletRequest request) {
        return mapped(request).request();
    }

    private static MappedRequest mapped(HttpServletRequest request) {
        String url = request.getRequestURL().toString();
        PathContainer parsed = ListPaths.pathOf(request);
        String path = parsed != null && url.endsWith(parsed.value()) ? parsed.value() : null;
        int pathStart = url.length() - (path == null ? 0 : path.length());
        EndpointRequest read = EndpointRequest.of(
                        request.getMethod(),
                        url.substring(0, pathStart),
                        url.substring(pathStart),
                        request.getQueryString())
                .withRoute(
                        Objects.toString(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE), ""),
                        MappedRequest.pathVariablesIn(
                                request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE)));
        // MockMvc's param(...) sets parameters with no query string: ignoring them would answer with unfiltered rows.
        if (request.getQueryString() == null && request.getMethod().equals("GET")) {
            read = read.withParameters(parametersOf(request));
        }
        return new MappedRequest(
                read, request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE), path != null);
    }

    private static Map<String, List<String>> parametersOf(HttpServletRequest request) {
        Map<String, List<String>> parameters = new LinkedHashMap<>();
        request.getParameterMap()
                .forEach((name, values) -> parameters.put(
                        name,
                        Arrays.stream(values)
                                .map(value -> Objects.requireNonNullElse(value, ""))
                                .toList()));
        return parameters;
    }

    /** Sends a response that no controller method returns. */
    static void send(EndpointResponse answer, HttpServletResponse response) throws IOException {
        byte[] bytes = answer.body().getBytes(StandardCharsets.UTF_8);
        response.resetBuffer();
        response.setStatus(answer.status());
        answer.headers().forEach(response::setHeader);
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }
}
