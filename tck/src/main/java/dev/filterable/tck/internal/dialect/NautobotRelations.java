package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Blank;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.Row;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.model.Values;
import dev.filterable.tck.internal.probe.RowFetcher;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Learns what rows do not show: which plain members are relations, and which relations are trees. */
final class NautobotRelations {
    private NautobotRelations() {}

    static Optional<Field> refine(Field field, Sample sample, RowFetcher fetcher) {
        Field named = field.isOwn() ? asRelationIfItIsOne(field, fetcher) : field;
        if (!named.is(Trait.RELATION)) {
            return Optional.of(named);
        }
        List<Object> values = sample.values(named);
        Map<Object, Set<Object>> reached = new LinkedHashMap<>();
        for (Object value : values) {
            Optional<List<Row>> rows = fetcher.rows(Param.list(named.name(""), Values.text(value)));
            if (named.type().isText() && rows.map(List::isEmpty).orElse(true)) {
                // This member of the related row is not its natural key.
                return Optional.empty();
            }
            if (rows.isEmpty()) {
                // With no answer to go by, a tree cannot be ruled out.
                return Optional.of(named.with(Trait.TREE));
            }
            reached.put(value, valuesIn(rows.get(), named, sample));
        }
        return Optional.of(!named.is(Trait.MANY) && isTree(reached) ? named.with(Trait.TREE) : named);
    }

    /** Only a relation answers to its name plus {@code _id}, and it refuses an id that no row has. */
    private static Field asRelationIfItIsOne(Field field, RowFetcher fetcher) {
        String name = field.name("");
        Type type = field.type();
        if (name.equals("id") || (type != Type.INTEGER && type != Type.UUID && !type.isText())) {
            return field;
        }
        String idName = name.endsWith("_id") ? name : name + "_id";
        boolean refusesUnknownId = fetcher.refusal(Param.list(idName, Integer.MAX_VALUE))
                .filter(body -> body.has(idName) && !body.toString().contains(NautobotGrammar.UNKNOWN))
                .isPresent();
        if (!refusesUnknownId) {
            return field;
        }
        return field.named(List.of(type == Type.INTEGER ? idName : name)).with(Trait.RELATION);
    }

    /** An answer may show less of the related rows than the sample does. */
    private static Set<Object> valuesIn(List<Row> rows, Field field, Sample sample) {
        Set<String> hiding = rows.stream()
                .filter(row -> row.cells(field).contains(Blank.UNKNOWN))
                .map(Row::key)
                .collect(Collectors.toSet());
        return Stream.concat(rows.stream(), sample.rows().stream().filter(row -> hiding.contains(row.key())))
                .flatMap(row -> row.cells(field).stream())
                .filter(cell -> cell != Blank.UNKNOWN)
                .collect(Collectors.toSet());
    }

    /** Some value reaches others, none reaches a null, and no two reach each other. */
    private static boolean isTree(Map<Object, Set<Object>> reached) {
        for (Map.Entry<Object, Set<Object>> entry : reached.entrySet()) {
            Object value = entry.getKey();
            Set<Object> below = entry.getValue();
            boolean cycle = below.stream()
                    .anyMatch(other -> !other.equals(value)
                            && reached.getOrDefault(other, Set.of()).contains(value));
            if (cycle || below.contains(Blank.NULL)) {
                return false;
            }
        }
        return reached.entrySet().stream()
                .anyMatch(entry -> !Set.of(entry.getKey()).containsAll(entry.getValue()));
    }
}
