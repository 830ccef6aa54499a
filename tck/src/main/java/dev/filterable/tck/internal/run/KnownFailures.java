package dev.filterable.tck.internal.run;

import dev.filterable.tck.internal.dialect.Dialects;
import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.rules.Results;
import dev.filterable.tck.internal.rules.Rule;
import dev.filterable.tck.result.CannotRunException;
import dev.filterable.tck.result.RuleResult;
import dev.filterable.tck.result.Verdict;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The known-failures file: a version line, then one entry a line. An entry is a rule id, which since version 2 may
 * follow the path of a collection and a space. {@code #} starts a comment.
 */
public final class KnownFailures {
    private static final int VERSION = 2;
    private static final Pattern VERSION_LINE = Pattern.compile("version:? *(\\d{1,6})");
    private static final Pattern WITH_PATH = Pattern.compile("(/\\S*)\\s+(\\S+)");

    private KnownFailures() {}

    public static Set<String> read(Path file) {
        Set<String> entries = new TreeSet<>();
        List<String> lines = TextFiles.read(file).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = Texts.split(lines.get(i), "#").get(0).strip();
            Matcher version = VERSION_LINE.matcher(line);
            Matcher withPath = WITH_PATH.matcher(line);
            if (version.matches()) {
                if (Integer.parseInt(version.group(1)) > VERSION) {
                    throw new CannotRunException(
                            file + " has format version " + version.group(1) + ". Use a newer kit.");
                }
            } else if (Dialects.rule(line).isPresent()) {
                entries.add(line);
            } else if (withPath.matches() && Dialects.rule(withPath.group(2)).isPresent()) {
                entries.add(Results.ruleOn(withPath.group(1), withPath.group(2)));
            } else if (!line.isEmpty()) {
                throw new CannotRunException(file + ", line " + (i + 1) + ": '" + Texts.excerpt(line, 60)
                        + "' is not a rule id, or a path and a rule id. The command 'rules' lists the ids.");
            }
        }
        return entries;
    }

    /** Lists the rules that fail the run or are already known to. Entries that the run says nothing about stay. */
    public static void write(Path file, List<Results> collections, boolean wholeApi) {
        Set<String> entries = new TreeSet<>(Files.exists(file) ? read(file) : Set.of());
        boolean withPaths = wholeApi || hasPaths(entries);
        for (Results results : collections) {
            for (RuleResult rule : results.rules()) {
                String own = Results.ruleOn(results.path(), rule.id());
                if (rule.verdict() == Verdict.PASSED) {
                    entries.removeAll(wholeApi ? Set.of(own) : Set.of(own, rule.id()));
                } else if ((rule.failsRun() || rule.verdict() == Verdict.KNOWN_FAILURE)
                        && !entries.contains(rule.id())) {
                    entries.add(withPaths ? own : rule.id());
                }
            }
        }
        StringBuilder text = new StringBuilder("# Rules that this server is known to break.\n");
        // A file without paths stays readable by release 0.1.0.
        text.append("version: " + (hasPaths(entries) ? VERSION : 1) + "\n");
        for (String entry : entries) {
            Rule rule = Dialects.rule(entry.substring(entry.indexOf(' ') + 1)).orElseThrow();
            text.append(entry + "  # " + rule.summary() + "\n");
        }
        TextFiles.write(file, text.toString());
    }

    private static boolean hasPaths(Set<String> entries) {
        return entries.stream().anyMatch(entry -> entry.startsWith("/"));
    }
}
