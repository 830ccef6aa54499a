package dev.filterable.spring;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** What the starter logs while an application starts. */
final class StartupLog {
    private StartupLog() {}

    /** Returns each line as its level and its message. */
    static List<String> of(Mapper mapper, List<Class<?>> beans, String... settings) {
        List<String> all = new ArrayList<>(List.of(settings));
        all.addAll(List.of(
                "filterable.dialect=awx",
                "logging.level.dev.filterable.spring.internal=info",
                "logging.pattern.console=%p %m%n"));
        PrintStream console = System.out;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setOut(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            mapper.start(beans, all.toArray(String[]::new)).close();
        } finally {
            System.setOut(console);
        }
        return log.toString(StandardCharsets.UTF_8).lines().toList();
    }
}
