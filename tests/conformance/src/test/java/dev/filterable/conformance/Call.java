package dev.filterable.conformance;

import com.sun.net.httpserver.HttpExchange;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A request as a test server sees it. Header names are in lower case. */
record Call(String method, String path, List<Param> params, Map<String, String> headers) {
    record Param(String name, String value) {}

    static Call of(HttpExchange exchange) {
        List<Param> params = new ArrayList<>();
        for (String pair :
                Objects.toString(exchange.getRequestURI().getRawQuery(), "").split("&", -1)) {
            String[] halves = pair.split("=", 2);
            if (!pair.isEmpty()) {
                params.add(new Param(decode(halves[0]), halves.length == 2 ? decode(halves[1]) : ""));
            }
        }
        Map<String, String> headers = new HashMap<>();
        exchange.getRequestHeaders()
                .forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values.get(0)));
        return new Call(exchange.getRequestMethod(), exchange.getRequestURI().getPath(), params, headers);
    }

    private static String decode(String text) {
        return URLDecoder.decode(text, StandardCharsets.UTF_8);
    }

    Call with(List<Param> others) {
        return new Call(method, path, others, headers);
    }

    Call plus(String name, Object value) {
        return with(Stream.concat(params.stream(), Stream.of(new Param(name, value.toString())))
                .toList());
    }

    Call without(String nameRegex) {
        return with(params.stream()
                .filter(param -> !param.name().matches(nameRegex))
                .toList());
    }

    Optional<String> param(String name) {
        return params.stream()
                .filter(param -> param.name().equals(name))
                .map(Param::value)
                .findFirst();
    }

    String query() {
        return params.stream()
                .map(param -> URLEncoder.encode(param.name(), StandardCharsets.UTF_8) + "="
                        + URLEncoder.encode(param.value(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
    }

    String readable() {
        return params.stream().map(param -> param.name() + "=" + param.value()).collect(Collectors.joining("&"));
    }
}
