package dev.filterable.tck.internal.rules;

import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.internal.io.Texts;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where the original products break their own manuals, and how to recognise each such finding. */
public final class KnownDefects {
    private static final List<Defect> ALL = TextFiles.resource("rules/known-defects.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> Texts.split(line, " | "))
            .map(columns -> new Defect(
                    columns.get(0), Pattern.compile(columns.get(1)), Pattern.compile(columns.get(2)), columns.get(3)))
            .toList();

    private record Defect(String rule, Pattern request, Pattern symptom, String description) {
        boolean explains(Fault fault) {
            Stream<String> symptoms = Stream.of(
                            Stream.of(fault.summary()),
                            fault.missing().stream().map(row -> "missing " + row),
                            fault.surplus().stream().map(row -> "surplus " + row))
                    .flatMap(Function.identity());
            return request.matcher(fault.request().readable()).find() && symptoms.anyMatch(symptom.asPredicate());
        }

        String note() {
            return "The original breaks its own manual here: " + description;
        }
    }

    private KnownDefects() {}

    /** A sentence for each known defect under the rule. */
    public static List<String> notesOn(Rule rule) {
        return under(rule).map(Defect::note).toList();
    }

    /** A sentence for each known defect that one of the faults shows. */
    static List<String> notesOn(Rule rule, List<Fault> faults) {
        return under(rule)
                .filter(defect -> faults.stream().anyMatch(defect::explains))
                .map(Defect::note)
                .toList();
    }

    private static Stream<Defect> under(Rule rule) {
        return ALL.stream().filter(defect -> defect.rule().equals(rule.id()));
    }
}
