package dev.filterable.quickstart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class QuickstartTest {

    @Test
    void printsWhatItsReadmeShows() throws IOException {
        String readme = String.join("\n", Files.readAllLines(Path.of("README.md")));
        int start = readme.indexOf("```text\n") + "```text\n".length();
        String shown = readme.substring(start, readme.indexOf("```", start));

        assertThat(printed()).startsWith("Found 1: [Book[id=1, title=Dune").isEqualToNormalizingNewlines(shown);
    }

    private static String printed() {
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            Quickstart.main(new String[0]);
        } finally {
            System.setOut(original);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }
}
