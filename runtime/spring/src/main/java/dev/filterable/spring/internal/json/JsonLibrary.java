package dev.filterable.spring.internal.json;

import java.util.Map;

/** The library behind a message converter or a WebFlux encoder. Each is optional, so they are recognised by name. */
enum JsonLibrary {
    JACKSON_3,
    JACKSON_2,
    GSON,
    OTHER;

    private static final Map<String, JsonLibrary> BY_BASE_CLASS = Map.of(
            "org.springframework.http.converter.AbstractJacksonHttpMessageConverter", JACKSON_3,
            "org.springframework.http.codec.JacksonCodecSupport", JACKSON_3,
            "org.springframework.http.converter.json.AbstractJackson2HttpMessageConverter", JACKSON_2,
            "org.springframework.http.codec.json.Jackson2CodecSupport", JACKSON_2,
            "org.springframework.http.converter.json.GsonHttpMessageConverter", GSON,
            "org.springframework.http.codec.json.GsonEncoder", GSON);

    static JsonLibrary of(Object converterOrEncoder) {
        for (Class<?> type = converterOrEncoder.getClass(); type != null; type = type.getSuperclass()) {
            JsonLibrary library = BY_BASE_CLASS.get(type.getName());
            if (library != null) {
                return library;
            }
        }
        return OTHER;
    }
}
