package dev.filterable.tck.internal.probe;

import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Truth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Chooses the values for a text field's terms: for each usual mistake, one that would give it away. */
final class TextChoices {
    private static final int LONGEST_VALUE = 120;
    private static final int PLAIN_SOURCES = 8;
    private static final int AWKWARD_SOURCES = 32;

    /** A value, and the real text that it came from. */
    private record Candidate(String value, String source) {}

    private final Field field;
    private final Set<String> real = new LinkedHashSet<>();
    private final List<String> awkward = new ArrayList<>();
    private final List<String> sources = new ArrayList<>();
    private final List<Candidate> candidates = new ArrayList<>();

    TextChoices(Field field, List<Object> values, Random random) {
        this.field = field;
        List<String> texts =
                new ArrayList<>(values.stream().map(Object::toString).toList());
        Collections.shuffle(texts, random);
        real.addAll(texts);
        texts.stream().filter(TextFragments::isPlain).limit(PLAIN_SOURCES).forEach(sources::add);
        Set<Object> quirksSeen = new HashSet<>();
        for (String text : texts) {
            if (quirksSeen.addAll(quirks(text)) && awkward.size() < AWKWARD_SOURCES) {
                awkward.add(text);
            }
        }
        sources.addAll(awkward);
        texts.stream().limit(PLAIN_SOURCES).forEach(sources::add);
        Map<String, Candidate> found = new LinkedHashMap<>();
        for (String source : sources) {
            TextFragments.of(source).forEach(piece -> found.putIfAbsent(piece, new Candidate(piece, source)));
        }
        for (Candidate piece : List.copyOf(found.values())) {
            TextFragments.bent(piece.value())
                    .forEach(bent -> found.putIfAbsent(bent, new Candidate(bent, piece.source())));
        }
        found.values().stream()
                .filter(candidate ->
                        !candidate.value().isEmpty() && candidate.value().length() <= LONGEST_VALUE)
                .sorted(Comparator.comparing(candidate -> !TextFragments.isPlain(candidate.value())))
                .forEach(candidates::add);
    }

    /** What in a text could trip a parser: each kind of punctuation or script, keywords, and spaces at its ends. */
    private static List<Object> quirks(String text) {
        List<Object> quirks = new ArrayList<>();
        text.codePoints()
                .filter(TextFragments::isAwkward)
                .forEach(point -> quirks.add(point < 128 ? point : Character.UnicodeScript.of(point)));
        Stream.of("", " .*", ".* ", ".* and .*", ".* or .*", "or .*", "null", "none", "nil", "true", "0\\d+")
                .filter(Texts.lower(text)::matches)
                .forEach(quirks::add);
        return quirks;
    }

    /** At most {@code most} terms that the dialect can spell. The first matches some row. */
    List<Term> terms(Op op, int most, Predicate<Term> canSpell) {
        List<Candidate> chosen = new ArrayList<>();
        candidates.stream()
                .filter(candidate -> TermEvaluator.match(op, candidate.source(), candidate.value()) == Truth.YES)
                .filter(candidate -> !op.isPartial() || !real.contains(candidate.value()) || real.size() == 1)
                .filter(candidate ->
                        !op.ignoresCase() || shows(op, Mistakes.wrongCase(op), candidate, List.of(candidate.source())))
                .limit(20)
                .filter(candidate -> canSpell.test(term(op, candidate.value())))
                .findFirst()
                .ifPresent(chosen::add);
        if (chosen.isEmpty() && !canSpell.test(term(op, Literal.NONSENSE))) {
            return List.of();
        }
        for (Mistakes.Mistake mistake : Mistakes.of(op)) {
            if (chosen.size() < most && chosen.stream().noneMatch(candidate -> shows(op, mistake, candidate, real))) {
                candidates.stream()
                        .filter(candidate -> shows(op, mistake, candidate, List.of(candidate.source())))
                        .filter(candidate -> canSpell.test(term(op, candidate.value())))
                        .findFirst()
                        .ifPresent(chosen::add);
            }
        }
        return Stream.concat(chosen.stream().map(Candidate::value), hazards(op))
                .filter(value -> value.length() <= LONGEST_VALUE)
                .distinct()
                .map(value -> term(op, value))
                .filter(canSpell)
                .limit(most)
                .toList();
    }

    /** Values that are there to trip a parser, and not to tell one operator from another. */
    private Stream<String> hazards(Op op) {
        if (op == Op.EQ) {
            return Stream.concat(Stream.of(Literal.NONSENSE), awkward.stream());
        }
        Stream<String> starts = op.opensEnd()
                ? awkward.stream().map(text -> TextFragments.cut(text, 0, 20)).filter(text -> !text.isEmpty())
                : Stream.empty();
        return Stream.concat(Stream.of(Literal.NONSENSE, "'(\\é海"), starts.limit(op.opensStart() ? 6 : 2));
    }

    private static boolean shows(Op op, Mistakes.Mistake mistake, Candidate candidate, Collection<String> texts) {
        return mistake.apply(candidate.value())
                .filter(wrong -> texts.stream()
                        .anyMatch(text ->
                                TermEvaluator.match(op, text, candidate.value()) == Truth.of(!wrong.test(text))))
                .isPresent();
    }

    /** Patterns in the syntax that all regular expression engines share. */
    List<Term> patterns(Op op) {
        return sources.stream()
                .filter(source ->
                        TextFragments.words(source).anyMatch(word -> source.indexOf(word) > 0 || word.length() > 3))
                .findFirst()
                .or(() -> sources.stream()
                        .filter(source -> TextFragments.words(source).findAny().isPresent())
                        .findFirst())
                .map(source -> patterns(TextFragments.words(source).toList()))
                .orElse(List.of("[0-9]$", "^[a-m]"))
                .stream()
                .map(pattern -> Term.of(field, op, Literal.madeUp(pattern)))
                .toList();
    }

    private static List<String> patterns(List<String> words) {
        String first = words.get(0);
        String last = words.get(words.size() - 1);
        return List.of(
                last.substring(1),
                TextFragments.swapCase(first),
                "^" + first.charAt(0) + "." + first.charAt(2),
                "(" + last + "|[0-4])$");
    }

    private Term term(Op op, String value) {
        return Term.of(field, op, new Literal(value, value, real.contains(value)));
    }
}
