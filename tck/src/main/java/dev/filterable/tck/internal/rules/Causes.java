package dev.filterable.tck.internal.rules;

import dev.filterable.tck.internal.io.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Groups a run's faults, so that one defect of the server is one entry of the report. */
final class Causes {
    private static final Pattern SHOWN_VALUES = Pattern.compile("(?s)\\S+ \\((.*)\\)");

    /** A fault and the rule that it breaks. */
    record Breach(Rule rule, Fault fault) {
        Topic topic() {
            return fault.topic();
        }
    }

    private final Curl curl;
    private final List<Cause> causes = new ArrayList<>();

    private Causes(Curl curl) {
        this.curl = curl;
    }

    static List<Cause> of(List<Breach> breaches, Curl curl) {
        Causes grouping = new Causes(curl);
        grouping.group(
                breaches.stream().filter(breach -> !breach.fault().isAdvice()).toList());
        grouping.group(
                breaches.stream().filter(breach -> breach.fault().isAdvice()).toList());
        return grouping.causes;
    }

    private void group(List<Breach> breaches) {
        List<Breach> onFilters = new ArrayList<>();
        List<Breach> others = new ArrayList<>();
        for (Breach breach : breaches) {
            boolean open = breach.topic().cause() == null && breach.topic().filter() != null;
            (open ? onFilters : others).add(breach);
        }
        while (!onFilters.isEmpty()) {
            List<Breach> widest = widestGroup(onFilters);
            add(titleOf(widest), widest);
            onFilters.removeAll(widest);
        }
        by(others, breach -> ownTitle(twinWithACause(breach, others))).forEach(this::add);
    }

    /** The one filter, or the one operator under one rule, that explains the most cells of the matrix. */
    private static List<Breach> widestGroup(List<Breach> breaches) {
        Map<String, List<Breach>> byFilter =
                by(breaches, breach -> String.valueOf(breach.topic().filter()));
        Map<String, List<Breach>> byOperator =
                by(breaches, breach -> breach.rule().id() + " " + breach.topic().operator());
        return Stream.concat(byFilter.values().stream(), byOperator.values().stream())
                .max(Comparator.comparingInt(
                        group -> by(group, breach -> breach.topic().toString()).size()))
                .orElseThrow();
    }

    private static Map<String, List<Breach>> by(List<Breach> breaches, Function<Breach, String> key) {
        return breaches.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static String titleOf(List<Breach> group) {
        Set<String> filters =
                by(group, breach -> String.valueOf(breach.topic().filter())).keySet();
        Set<String> operators = by(group, breach -> breach.topic().operator()).keySet();
        Set<String> rules = by(group, breach -> breach.rule().id()).keySet();
        if (rules.size() == 1
                && Set.of(Topic.LAWS, Topic.OTHER_FORMS, Topic.BAD_VALUES).containsAll(operators)) {
            return "Broken rule on " + listed(filters) + ": "
                    + sentenceOf(group.get(0).rule());
        }
        return filters.size() == 1
                ? "The filter " + listed(filters) + " goes wrong with " + listed(operators)
                : "The operator " + listed(operators) + " goes wrong on " + listed(filters);
    }

    private static String listed(Set<String> names) {
        return names.stream().map(name -> "'" + name + "'").collect(Collectors.joining(", "));
    }

    /** Two checks may send the same bad parameter, while only one of them can name what is bad about it. */
    private static Breach twinWithACause(Breach breach, List<Breach> all) {
        return all.stream()
                .filter(other -> breach.topic().cause() == null && other.topic().cause() != null)
                .filter(other -> other.fault().summary().equals(breach.fault().summary()))
                .filter(other -> other.fault().request().params().stream()
                        .limit(1)
                        .anyMatch(breach.fault().request().params()::contains))
                .findFirst()
                .orElse(breach);
    }

    private static String ownTitle(Breach breach) {
        return Objects.requireNonNullElse(breach.topic().cause(), "Broken rule: " + sentenceOf(breach.rule()));
    }

    private static String sentenceOf(Rule rule) {
        return rule.summary().replaceFirst("\\.$", "");
    }

    private void add(String title, List<Breach> group) {
        List<Fault> faults = group.stream().map(Breach::fault).toList();
        List<Fault> shown = Evidence.chosen(faults);
        List<String> notes = new ArrayList<>();
        Set<String> filters = new LinkedHashSet<>();
        faults.forEach(fault -> Optional.ofNullable(fault.topic().filter()).ifPresent(filters::add));
        if (filters.stream().anyMatch(filter -> !title.contains("'" + filter + "'"))) {
            notes.add(Texts.excerpt("Seen on " + listed(filters) + ".", 600));
        }
        sharedValue(faults).ifPresent(value -> notes.add("Every wrong row shows " + value + "."));
        group.stream()
                .filter(breach -> shown.contains(breach.fault()))
                .flatMap(breach -> KnownDefects.notesOn(breach.rule(), List.of(breach.fault())).stream())
                .distinct()
                .forEach(notes::add);
        causes.add(new Cause(
                Texts.excerpt(title, 300),
                group.stream().map(breach -> breach.rule().id()).distinct().toList(),
                faults.get(0).isAdvice(),
                faults.size(),
                Evidence.best(faults, curl),
                notes));
    }

    /** If several requests get only rows with one value wrong, that value is the lead to follow. */
    private static Optional<String> sharedValue(List<Fault> faults) {
        List<String> values = faults.stream()
                .flatMap(fault -> Stream.concat(fault.missing().stream(), fault.surplus().stream()))
                .map(SHOWN_VALUES::matcher)
                .map(row -> row.matches() ? row.group(1) : "")
                .distinct()
                .toList();
        boolean shared =
                faults.size() > 1 && values.size() == 1 && !values.get(0).isEmpty();
        return shared ? Optional.of(Texts.excerpt(values.get(0), 160)) : Optional.empty();
    }
}
