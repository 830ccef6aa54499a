package dev.filterable.internal.url;

import dev.filterable.internal.util.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Gathers the values of repeated parameters. */
public final class Repeats {
    /** Up to here, comparing every pair of names costs less than a map. */
    private static final int FEW = 24;

    private Repeats() {}

    /** Hands over each name once, in the order of first appearance, with all of its values. */
    public static void byName(List<Parameter> parameters, BiConsumer<String, List<String>> consumer) {
        if (parameters.size() > FEW) {
            Map<String, List<String>> values = new LinkedHashMap<>();
            for (Parameter parameter : parameters) {
                values.computeIfAbsent(parameter.name(), name -> new ArrayList<>(1))
                        .add(parameter.value());
            }
            values.forEach(consumer);
            return;
        }
        int handedOver = 0;
        for (int i = 0; i < parameters.size(); i++) {
            if ((handedOver & (1 << i)) != 0) {
                continue;
            }
            Parameter first = parameters.get(i);
            List<String> values = List.of(first.value());
            for (int j = i + 1; j < parameters.size(); j++) {
                String name = parameters.get(j).name();
                if (name.hashCode() == first.name().hashCode() && name.equals(first.name())) {
                    values = Lists.plus(values, parameters.get(j).value());
                    handedOver |= 1 << j;
                }
            }
            consumer.accept(first.name(), values);
        }
    }
}
