package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.tck.internal.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One use of the kit's command line, in this JVM. */
record Run(int exit, String out, String err) {
    static final List<String> DIALECTS = List.of("awx", "nautobot", "manageiq", "concrete", "bluecat");

    static Run of(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Stream.of(words).map(Object::toString).toArray(String[]::new);
        int exit = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
        return new Run(exit, out.toString(), err.toString());
    }

    static Run at(String dialect, String url, Object... options) {
        return of(Stream.concat(Stream.of("run", "--dialect", dialect, "--url", url), Stream.of(options))
                .toArray());
    }

    static Run inOwnJvm(Map<String, String> environment, String dialect, String url, Object... options)
            throws IOException, InterruptedException {
        return inOwnJvm(
                environment,
                Stream.concat(Stream.of("run", "--dialect", dialect, "--url", url), Stream.of(options))
                        .toList());
    }

    /** Runs in a JVM of its own, which has only the given environment variables. */
    static Run inOwnJvm(Map<String, String> environment, List<?> words) throws IOException, InterruptedException {
        ProcessBuilder command = Java.command("-cp", System.getProperty("java.class.path"), Main.class.getName());
        words.stream().map(Object::toString).forEach(command.command()::add);
        command.environment().clear();
        command.environment().putAll(environment);
        Process process = command.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    /** Serves the API for the length of one run. */
    static Run against(Api api, String dialect, String collection, Object... options) {
        try (Server server = Server.of(api)) {
            return at(dialect, server.url("/" + dialect + "/" + collection), options);
        }
    }

    /** The rules that the output lists under a heading such as FAILED or ADVICE. */
    List<String> rules(String heading) {
        return out.lines()
                .filter(line -> line.startsWith(heading + "  "))
                .map(line -> line.substring(heading.length() + 2))
                .toList();
    }

    Run exits(int expected) {
        assertThat(exit).as("exit code after%n%s%s", out, err).isEqualTo(expected);
        return this;
    }

    void cannotRun(String because) {
        assertThat(exits(2).err.lines()).singleElement().asString().contains(because);
    }
}
