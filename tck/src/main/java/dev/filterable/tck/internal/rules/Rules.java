package dev.filterable.tck.internal.rules;

import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.internal.io.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a dialect's rules: ids and wording from its specification in the jar, and a sentence for each from a table. */
public final class Rules {
    private static final Pattern RULE = Pattern.compile("^- `([a-z]+\\.[a-z-]+)` (.*(?:\\n .*)*)", Pattern.MULTILINE);

    private Rules() {}

    public static List<Rule> of(String dialect) {
        Map<String, List<String>> table = new HashMap<>();
        TextFiles.resource("rules/" + dialect + ".txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Texts.split(line, " | "))
                .forEach(columns -> table.put(dialect + "." + columns.get(0), columns));
        List<Rule> rules = new ArrayList<>();
        Matcher rule = RULE.matcher(TextFiles.resource("dialects/" + dialect + ".md"));
        while (rule.find()) {
            List<String> columns = Objects.requireNonNull(table.get(rule.group(1)), rule.group(1));
            boolean advice = columns.get(1).equals("advice");
            Need needs = Need.valueOf(Texts.upper(columns.get(2)));
            rules.add(new Rule(rule.group(1), columns.get(3), advice, needs, rule.group(2)));
        }
        return rules;
    }
}
