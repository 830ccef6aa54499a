package dev.filterable.spring;

import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.SpringBootVersion;

/** The JSON libraries that an application can choose, under the names that its Spring Boot gives them. */
enum Mapper {
    JACKSON_3,
    JACKSON_2,
    GSON;

    private static final boolean BOOT_3 = SpringBootVersion.getVersion().startsWith("3.");

    static List<Mapper> jacksons() {
        return BOOT_3 ? List.of(JACKSON_2) : List.of(JACKSON_3, JACKSON_2);
    }

    static List<Mapper> all() {
        return BOOT_3 ? List.of(JACKSON_2, GSON) : List.of(values());
    }

    /** Returns the full name of one of Spring Boot's settings for this Jackson. */
    String setting(String rest) {
        return "spring." + bootName() + "." + rest;
    }

    Server start(List<Class<?>> beans, String... settings) {
        List<String> all = new ArrayList<>(List.of(settings));
        all.add("spring.http.converters.preferred-json-mapper=" + bootName());
        return Server.start(beans, all.toArray(String[]::new));
    }

    private String bootName() {
        return this == GSON ? "gson" : this == JACKSON_2 && !BOOT_3 ? "jackson2" : "jackson";
    }
}
