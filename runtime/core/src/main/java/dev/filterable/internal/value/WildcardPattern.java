package dev.filterable.internal.value;

import dev.filterable.Condition;
import dev.filterable.internal.limit.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A text with wildcards, as its literal parts.
 *
 * @param first the text before the first wildcard
 * @param inner the texts between wildcards, none of them empty
 * @param last the text after the last wildcard
 */
public record WildcardPattern(String first, List<String> inner, String last) {
    private static final Pattern SPECIAL_IN_REGEX = Pattern.compile("[\\\\.\\[\\]{}()*+?^$|]");

    /** Makes the pattern with a wildcard between each two parts, of which there are at least two. */
    public static WildcardPattern of(List<String> parts) {
        List<String> inner = new ArrayList<>(parts.subList(1, parts.size() - 1));
        inner.removeIf(String::isEmpty);
        return new WildcardPattern(parts.get(0), inner, parts.get(parts.size() - 1));
    }

    public boolean testsStart() {
        return !first.isEmpty();
    }

    public boolean testsEnd() {
        return !last.isEmpty();
    }

    public boolean testsSubstring() {
        return !inner.isEmpty() || (!testsStart() && !testsEnd());
    }

    /** Returns the simplest condition that means the same. */
    public Condition condition(boolean ignoreCase, Budget budget) {
        if (!testsStart() && !testsEnd() && inner.size() <= 1) {
            return new Condition.Text(Condition.Place.ANYWHERE, String.join("", inner), ignoreCase);
        } else if (inner.isEmpty() && testsStart() != testsEnd()) {
            Condition.Place place = testsStart() ? Condition.Place.START : Condition.Place.END;
            return new Condition.Text(place, first + last, ignoreCase);
        }
        budget.listValues(inner.size());
        List<String> parts = new ArrayList<>(inner);
        parts.add(0, first);
        parts.add(last);
        return ignoreCase ? asRegex(parts, budget) : new Condition.Wildcard(parts);
    }

    /** A wildcard condition cannot ignore case, but a regular expression can. */
    private static Condition asRegex(List<String> parts, Budget budget) {
        String pattern = parts.stream()
                .map(part -> SPECIAL_IN_REGEX.matcher(part).replaceAll("\\\\$0"))
                .collect(Collectors.joining(".*", "^", "$"));
        return Values.regex(pattern, /* ignoreCase= */ true, /* dotAll= */ true, /* multiline= */ false, budget);
    }
}
