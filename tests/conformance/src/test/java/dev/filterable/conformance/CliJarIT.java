package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar that vendors download, in a JVM of its own. */
class CliJarIT {
    @TempDir
    Path folder;

    private static String run(int exit, String... words) throws Exception {
        ProcessBuilder command =
                Java.command("-jar", System.getProperty("tck.jar")).redirectErrorStream(true);
        command.command().addAll(List.of(words));
        command.environment().put("SHOP_KEY", "open-sesame");
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(exit);
        return output;
    }

    @Test
    void recordsWithAHeaderFromTheEnvironmentAndReplays() throws Exception {
        Api broken = new Bookshop(10).ignoring("percent__gt");
        Api guarded = call ->
                "open-sesame".equals(call.headers().get("x-key")) ? broken.answer(call) : Response.json(401, "{}");
        String live;
        try (Server server = Server.of(guarded)) {
            String url = server.url("/awx/vouchers");
            assertThat(run(2, "run", "--dialect", "awx", "--url", url)).contains("401");
            live = run(
                    1,
                    "run",
                    "--dialect",
                    "awx",
                    "--url",
                    url,
                    "--header-env",
                    "X-Key=SHOP_KEY",
                    "--record",
                    folder.toString());
        }
        String replayed = run(1, "run", "--replay", folder.toString());
        assertThat(replayed).doesNotContain("SLF4J").endsWith(live.substring(live.indexOf("FAILED")));
    }
}
