package dev.filterable.spring.internal.mvc;

import dev.filterable.web.EndpointRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A request whose parameters are decoded as the dialects decode them, and whose query is a valid part of a URI. */
final class BrowserQueryRequest extends HttpServletRequestWrapper {
    private static final Pattern NOT_IN_A_URI = Pattern.compile("%(?!\\p{XDigit}{2})|[\"<>\\[\\\\\\]^`{|}]");

    private final String query;
    private final Map<String, String[]> parameters;

    BrowserQueryRequest(HttpServletRequest request, String rawQuery) {
        super(request);
        this.query = NOT_IN_A_URI
                .matcher(rawQuery)
                .replaceAll(found -> URLEncoder.encode(found.group(), StandardCharsets.UTF_8));
        Map<String, String[]> arrays = new LinkedHashMap<>();
        EndpointRequest.of(request.getMethod(), "", "", rawQuery)
                .parameters()
                .forEach((name, list) -> arrays.put(name, list.toArray(String[]::new)));
        this.parameters = Collections.unmodifiableMap(arrays);
    }

    @Override
    public String getQueryString() {
        return query;
    }

    @Override
    public @Nullable String getParameter(String name) {
        String[] values = parameters.get(name);
        return values == null ? null : values[0];
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        return parameters.get(name);
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return Collections.enumeration(parameters.keySet());
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        return parameters;
    }
}
