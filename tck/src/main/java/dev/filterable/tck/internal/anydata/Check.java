package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.rules.Topic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * One step of a run.
 *
 * @param needed whether the step could still tell something, given the steps before it
 */
record Check(String rule, Topic topic, Runnable action, BooleanSupplier needed) {
    Check(String rule, Topic topic, Runnable action) {
        this(rule, topic, action, () -> true);
    }

    /** One check of each kind in turn, so that a small budget still reaches them all. */
    static List<Check> inTurns(List<Check> checks, Function<Check, Object> kind) {
        Map<Object, Integer> turns = new HashMap<>();
        Map<Integer, List<Check>> rounds = new TreeMap<>();
        for (Check check : checks) {
            rounds.computeIfAbsent(turns.merge(kind.apply(check), 1, Integer::sum), turn -> new ArrayList<>())
                    .add(check);
        }
        return rounds.values().stream().flatMap(List::stream).toList();
    }
}
