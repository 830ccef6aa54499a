package dev.filterable.tck.internal.rules;

import dev.filterable.tck.internal.dialect.Dialects;
import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.result.CannotRunException;
import dev.filterable.tck.result.Report;
import dev.filterable.tck.result.RuleResult;
import dev.filterable.tck.result.Verdict;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The known-failures file: a version line, then one rule id a line. {@code #} starts a comment. */
public final class KnownFailures {
    private static final int VERSION = 1;
    private static final Pattern VERSION_LINE = Pattern.compile("version:? *(\\d{1,6})");

    private KnownFailures() {}

    public static Set<String> read(Path file) {
        Set<String> ids = new TreeSet<>();
        List<String> lines = TextFiles.read(file).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String entry = Texts.split(lines.get(i), "#").get(0).strip();
            Matcher version = VERSION_LINE.matcher(entry);
            if (version.matches()) {
                if (Integer.parseInt(version.group(1)) > VERSION) {
                    throw new CannotRunException(
                            file + " has format version " + version.group(1) + ". Use a newer kit.");
                }
            } else if (Dialects.rule(entry).isPresent()) {
                ids.add(entry);
            } else if (!entry.isEmpty()) {
                throw new CannotRunException(file + ", line " + (i + 1) + ": '" + Texts.excerpt(entry, 60)
                        + "' is not a rule id. The command 'rules' lists them.");
            }
        }
        return ids;
    }

    /** Lists the rules that fail the run or are already known to. Other dialects' entries in the file stay. */
    public static void write(Path file, Report report) {
        Set<String> ids = new TreeSet<>(Files.exists(file) ? read(file) : Set.of());
        for (RuleResult rule : report.rules()) {
            if (rule.verdict() == Verdict.PASSED) {
                ids.remove(rule.id());
            } else if (rule.failsRun() || rule.verdict() == Verdict.KNOWN_FAILURE) {
                ids.add(rule.id());
            }
        }
        StringBuilder text = new StringBuilder("# Rules that this server is known to break.\n");
        text.append("version: " + VERSION + "\n");
        ids.forEach(
                id -> text.append(id + "  # " + Dialects.rule(id).orElseThrow().summary() + "\n"));
        TextFiles.write(file, text.toString());
    }
}
