package dev.filterable.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Compares the processor's messages with a file's comments, each of which gives the tag and a part of a message. */
final class Expectations {
    private static final Pattern EXPECTATION = Pattern.compile("// (\\[Filterable\\w+]) (.*)");

    private record Report(long line, String tag, String text) {}

    private Expectations() {}

    static void assertMet(JavaFileObject source, List<Diagnostic<? extends JavaFileObject>> messages)
            throws IOException {
        List<Report> expected = expectedIn(source);
        List<Report> actual = reportedIn(source, messages);

        assertThat(actual)
                .as("%s", actual)
                .map(report -> report.line() + " " + report.tag())
                .containsExactlyElementsOf(expected.stream()
                        .map(report -> report.line() + " " + report.tag())
                        .toList());
        for (int i = 0; i < expected.size(); i++) {
            assertThat(actual.get(i).text()).contains(expected.get(i).text());
        }
    }

    private static List<Report> expectedIn(JavaFileObject source) throws IOException {
        List<String> lines = source.getCharContent(true).toString().lines().toList();
        List<Report> reports = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Matcher comment = EXPECTATION.matcher(lines.get(i));
            if (comment.find()) {
                reports.add(new Report(i + 1L, comment.group(1), comment.group(2)));
            }
        }
        return reports;
    }

    private static List<Report> reportedIn(JavaFileObject source, List<Diagnostic<? extends JavaFileObject>> messages) {
        return messages.stream()
                .filter(message -> message.getCode().endsWith(".proc.messager"))
                // A message with no source counts against every file.
                .filter(message -> message.getSource() == null
                        || message.getSource().getName().equals(source.getName()))
                .map(message -> {
                    String[] parts = message.getMessage(Locale.ROOT).split(" ", 2);
                    return new Report(message.getLineNumber(), parts[0], parts[1]);
                })
                .sorted(Comparator.comparingLong(Report::line))
                .toList();
    }
}
