package dev.filterable.tck.internal.rules;

import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.result.CannotRunException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The catalogue: ids and wording from the specifications in the jar, and a sentence for each from a table. */
public final class Rules {
    public static final List<String> DIALECTS = List.of("awx", "nautobot", "manageiq", "concrete", "bluecat");

    private static final Pattern RULE = Pattern.compile("^- `([a-z]+\\.[a-z-]+)` (.*(?:\\n .*)*)", Pattern.MULTILINE);

    private Rules() {}

    /** The dialect's name as the kit spells it. */
    public static String dialect(String name) {
        String dialect = Texts.lower(name);
        if (!DIALECTS.contains(dialect)) {
            throw new CannotRunException("There is no dialect '" + Texts.excerpt(name, 40) + "'. Choose one of "
                    + String.join(", ", DIALECTS) + ".");
        }
        return dialect;
    }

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
            String original = columns.size() > 3 ? columns.get(3) : "";
            rules.add(new Rule(rule.group(1), columns.get(2), advice, original, rule.group(2)));
        }
        return rules;
    }

    public static Optional<Rule> find(String id) {
        String dialect = Texts.split(id, ".").get(0);
        return DIALECTS.contains(dialect)
                ? of(dialect).stream().filter(rule -> rule.id().equals(id)).findFirst()
                : Optional.empty();
    }
}
