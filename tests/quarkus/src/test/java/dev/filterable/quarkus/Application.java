package dev.filterable.quarkus;

import dev.filterable.contract.Client;
import dev.filterable.contract.Shop;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged application in a JVM of its own. Each variant starts on first use, and ends with the tests' JVM. */
enum Application {
    USUAL,
    WITH_OTHER_SETTINGS;

    private static final Pattern LISTENING = Pattern.compile("Listening on: (http://127\\.0\\.0\\.1:\\d+)\\s");
    private static final Duration LONGEST_START = Duration.ofMinutes(3);
    private static final Map<Application, CompletableFuture<URI>> STARTS = new EnumMap<>(Application.class);

    /** A start that has failed is not tried again for each test. */
    URI url() {
        return STARTS.computeIfAbsent(this, unused -> CompletableFuture.supplyAsync(this::start))
                .join();
    }

    Client client() {
        return new Client(url());
    }

    private URI start() {
        Path log = Path.of("target", this + ".log");
        try {
            Process process = new ProcessBuilder(command())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            Instant deadline = Instant.now().plus(LONGEST_START);
            while (!process.waitFor(100, TimeUnit.MILLISECONDS) && Instant.now().isBefore(deadline)) {
                Matcher listening = LISTENING.matcher(Files.readString(log));
                if (listening.find()) {
                    return URI.create(listening.group(1) + "/shop");
                }
            }
            process.destroy();
            throw new AssertionError("Quarkus did not start:\n" + Files.readString(log));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }

    private List<String> command() {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dfile.encoding=UTF-8"));
        // Quarkus then lets in queries as vendors' manuals type them, which is the harder case for the adapter.
        command.add("-Dvertx.disableURIValidation=true");
        if (this == WITH_OTHER_SETTINGS) {
            Shop.OTHER_SETTINGS.forEach((name, value) -> command.add("-D" + name + "=" + value));
        }
        command.addAll(List.of("-jar", "target/quarkus-app/quarkus-run.jar"));
        return command;
    }
}
