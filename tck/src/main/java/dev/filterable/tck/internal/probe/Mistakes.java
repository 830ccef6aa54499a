package dev.filterable.tck.internal.probe;

import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Truth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ways in which servers usually get a text operator wrong. */
public final class Mistakes {
    private Mistakes() {}

    /** Given a value, a mistake says which texts a server that makes it would match, or nothing if it has no effect. */
    interface Mistake extends Function<String, Optional<Predicate<String>>> {}

    static List<Mistake> of(Op op) {
        UnaryOperator<String> fold = op.ignoresCase() ? Texts::lower : text -> text;
        List<Mistake> mistakes = new ArrayList<>();
        mistakes.add(value -> Optional.of(text -> true));
        mistakes.add(wrongCase(op));
        for (Op other : List.of(Op.EQ, Op.CONTAINS, Op.STARTS, Op.ENDS)) {
            if (other.opensStart() != op.opensStart() || other.opensEnd() != op.opensEnd()) {
                mistakes.add(folding(other, fold));
            }
        }
        mistakes.add(wildcard(op, "%", ".*"));
        mistakes.add(wildcard(op, "_", "."));
        mistakes.add(wildcard(op, "*", ".*"));
        mistakes.add(wildcard(op, ".", "."));
        mistakes.add(folding(op, text -> TextFragments.withoutAccents(fold.apply(text))));
        if (op.ignoresCase()) {
            mistakes.add(folding(op, Mistakes::asciiLower));
        }
        mistakes.add(misreading(op, String::strip));
        mistakes.add(misreading(op, value -> value.replace('+', ' ')));

        mistakes.add(misreading(op, value -> value.split(",", -1)[0]));
        for (String special : List.of("%", "_", "\\")) {
            // Stripped out, or escaped once too often.
            mistakes.add(misreading(op, value -> value.replace(special, "")));
            mistakes.add(misreading(op, value -> value.replace(special, "\\" + special)));
        }
        return mistakes;
    }

    /** Whether a server that puts the value into a SQL LIKE pattern, without escaping it, would match the text. */
    public static boolean matchesAsLikePattern(Op op, String text, String value) {
        List<Predicate<String>> readings = Stream.of(wildcard(op, "%", ".*"), wildcard(op, "_", "."))
                .flatMap(mistake -> mistake.apply(value).stream())
                .toList();
        return TermEvaluator.match(op, text, value) == Truth.YES
                || readings.stream().anyMatch(reading -> reading.test(text));
    }

    static Mistake wrongCase(Op op) {
        return folding(op, op.ignoresCase() ? text -> text : Texts::lower);
    }

    private static Mistake folding(Op op, UnaryOperator<String> fold) {
        Map<String, String> foldedTexts = new HashMap<>();
        return value -> {
            String folded = fold.apply(value);
            return Optional.of(text -> TermEvaluator.fits(op, foldedTexts.computeIfAbsent(text, fold), folded));
        };
    }

    private static Mistake misreading(Op op, UnaryOperator<String> misread) {
        return value -> {
            String read = misread.apply(value);
            return read.equals(value)
                    ? Optional.empty()
                    : Optional.of(text -> TermEvaluator.match(op, text, read) == Truth.YES);
        };
    }

    private static Mistake wildcard(Op op, String character, String regex) {
        return value -> {
            List<String> parts = value.contains(character) ? Texts.split(value, character) : List.of(value);
            // Many wildcards would make the pattern slow.
            if (parts.size() == 1 || parts.size() > 3) {
                return Optional.empty();
            }
            String pattern = parts.stream()
                    .map(Pattern::quote)
                    .collect(Collectors.joining(regex, op.opensStart() ? "" : "^", op.opensEnd() ? "" : "\\z"));
            return Optional.of(
                    Pattern.compile(pattern, op.ignoresCase() ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0)
                            .asPredicate());
        };
    }

    private static String asciiLower(String text) {
        StringBuilder lower = new StringBuilder();
        text.chars().forEach(c -> lower.append((char) (c < 128 ? Character.toLowerCase(c) : c)));
        return lower.toString();
    }
}
