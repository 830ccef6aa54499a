package dev.filterable.internal.nautobot;

import dev.filterable.internal.nautobot.NautobotTerm.Repeat;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.write.rewrite.Lowering;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.Unwritable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Gives each part of a filter a key of its own, since a repeated key means "or", or "and", as the key dictates. */
final class NautobotLayout {
    private static final String HOW_KEYS_JOIN =
            "Only the values of one key are alternatives, and a key serves one condition.";

    private final WriteAttempt attempt;
    private final NautobotSpelling spellings;
    private final Map<String, Set<String>> valuesByKey = new LinkedHashMap<>();

    private final Set<Parameter> families = new LinkedHashSet<>();

    NautobotLayout(WriteAttempt attempt) {
        this.attempt = attempt;
        this.spellings = new NautobotSpelling(attempt);
    }

    List<Parameter> parameters(Node filter) {
        for (Node part : filter.conjuncts()) {
            if (!addAsConjunction(part) && !addAsAlternatives(part) && !addAsSearch(part)) {
                throw new Lowering<>(attempt, spellings::of).explain(part, HOW_KEYS_JOIN);
            }
        }
        for (Parameter family : families) {
            add(family.name(), List.of(family.value()));
            if (Objects.requireNonNull(valuesByKey.get(family.name())).size() > 1) {
                throw new Unwritable(filter, "No row is of both IP families. Skip the request.");
            }
        }
        List<Parameter> parameters = new ArrayList<>();
        valuesByKey.forEach((key, values) -> values.forEach(value -> parameters.add(new Parameter(key, value))));
        return parameters;
    }

    private boolean addAsConjunction(Node part) {
        List<NautobotTerm> terms = new Lowering<>(attempt, node -> first(node, this::canJoin)).all(part);
        if (terms == null) {
            return false;
        }
        Set<String> keys = new HashSet<>();
        if (!terms.stream().allMatch(term -> keys.add(term.key()) || term.repeat() == Repeat.ALL)) {
            return false;
        }
        terms.forEach(this::add);
        return true;
    }

    private boolean canJoin(NautobotTerm term) {
        return term.repeat() == Repeat.ALL || !valuesByKey.containsKey(term.key());
    }

    /** All alternatives must go under one key. Each round tries the plainest key of the first one that has not failed. */
    private boolean addAsAlternatives(Node part) {
        Set<String> failedKeys = new HashSet<>();
        while (true) {
            List<NautobotTerm> underAnyKeys = alternatives(part, key -> !failedKeys.contains(key));
            if (underAnyKeys.isEmpty()) {
                return false;
            }
            String key = underAnyKeys.get(0).key();
            List<NautobotTerm> underOneKey = alternatives(part, key::equals);
            if (!underOneKey.isEmpty()) {
                underOneKey.forEach(this::add);
                return true;
            }
            failedKeys.add(key);
        }
    }

    /** Returns the part as alternatives under free keys that pass the test, or no terms if it cannot be written so. */
    private List<NautobotTerm> alternatives(Node part, Predicate<String> allowedKey) {
        Predicate<NautobotTerm> fits =
                term -> allowedKey.test(term.key()) && term.repeat() == Repeat.ANY && canJoin(term);
        return Objects.requireNonNullElse(new Lowering<>(attempt, node -> first(node, fits)).any(part), List.of());
    }

    private boolean addAsSearch(Node part) {
        List<String> texts = attempt.searchedTexts(part);
        String key = NautobotParser.SEARCH;
        if (texts.isEmpty() || valuesByKey.containsKey(key) || attempt.schema().member(key) != null) {
            return false;
        }
        add(key, texts);
        return true;
    }

    private NautobotTerm first(Node node, Predicate<NautobotTerm> fits) {
        for (NautobotTerm spelling : spellings.of(node)) {
            if (fits.test(spelling)) {
                return spelling;
            }
        }
        throw Unwritable.because(HOW_KEYS_JOIN);
    }

    private void add(NautobotTerm term) {
        add(term.key(), term.values());
        if (term.family() != null) {
            families.add(term.family());
        }
    }

    private void add(String key, List<String> values) {
        valuesByKey.computeIfAbsent(key, unused -> new LinkedHashSet<>()).addAll(values);
    }
}
