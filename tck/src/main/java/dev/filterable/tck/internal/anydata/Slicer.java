package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.explore.Snapshot;
import dev.filterable.tck.internal.model.Blank;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Row;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.model.Values;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** Bounds a slice of a big collection by its key, so that answers within it can be checked whole. */
final class Slicer {
    private static final int MOST_ROWS = 150;

    /** Keeps URLs well under the 4 KB that some servers stop at. */
    private static final int MOST_KEY_CHARACTERS = 1800;

    private final TargetCollection target;
    private final Sample sample;
    private final Field key;

    Slicer(TargetCollection target, Sample sample, Field key) {
        this.target = target;
        this.sample = sample;
        this.key = key;
    }

    Optional<KnownRows> slice(Random random) {
        List<Object> keys = sample.rows().stream()
                .map(row -> row.cells(key).get(0))
                .sorted(Values::compare)
                .toList();
        Term list = new Term(key, Op.IN, variedKeys(random), false);
        Term range = Term.of(key, Op.LTE, Literal.real(keys.get(Math.min(keys.size(), MOST_ROWS) - 1)));
        return bounded(list).or(() -> key.type() == Type.INTEGER ? bounded(range) : Optional.empty());
    }

    /** The slice must hold just what its bound says, or the server's faults would pass for ours. */
    private Optional<KnownRows> bounded(Term bound) {
        return target.grammar().probe(bound).flatMap(probe -> {
            KnownRows slice = new KnownRows(target.collection().source(), probe.params(), 4 * MOST_ROWS);
            Snapshot snapshot = slice.snapshot();
            boolean exact = snapshot.complete()
                    && snapshot.rows().size() * 2L > sample.count(probe.test(), Truth.YES)
                    && snapshot.list().stream().allMatch(row -> probe.test().on(row) != Truth.NO);
            return exact ? Optional.of(slice) : Optional.empty();
        });
    }

    /** First the rows that hold something rare, such as a null or a new kind of character; then any. */
    private List<Literal> variedKeys(Random random) {
        List<Row> rows = new ArrayList<>(sample.rows());
        Collections.shuffle(rows, random);
        Set<String> seen = new HashSet<>();
        Set<Row> chosen = new LinkedHashSet<>();
        for (Row row : rows) {
            if (seen.addAll(rarities(row))) {
                chosen.add(row);
            }
        }
        chosen.addAll(rows);
        List<Literal> keys = new ArrayList<>();
        int characters = 0;
        for (Row row : chosen) {
            Literal literal = Literal.real(row.cells(key).get(0));
            characters += literal.text().length() + 8;
            if (keys.size() == MOST_ROWS || (characters > MOST_KEY_CHARACTERS && !keys.isEmpty())) {
                break;
            }
            keys.add(literal);
        }
        return keys;
    }

    private List<String> rarities(Row row) {
        List<String> rarities = new ArrayList<>();
        for (Field field : sample.fields(field -> field.depth() == 0)) {
            Object cell = row.cells(field).get(0);
            rarities.add(field.name() + (cell instanceof Blank || cell.equals("") ? " " + cell : " value"));
            if (field.type() == Type.TEXT) {
                cell.toString()
                        .chars()
                        .filter(c -> "%_*\\,'+".indexOf(c) >= 0 || c > 127)
                        .forEach(c -> rarities.add(field.name() + " " + Math.min(c, 128)));
            }
        }
        return rarities;
    }
}
