package dev.filterable.spring.internal.proxy;

import dev.filterable.Field;
import dev.filterable.KeyLookup;
import dev.filterable.Kind;
import dev.filterable.Schema;
import dev.filterable.Trait;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Guesses which keys exist while one query is parsed, and passes later questions on to the real lookup. */
final class AssumedKeys implements KeyLookup {
    private static final Pattern INTEGER = Pattern.compile("[-+]?[0-9]+");

    private final KeyLookup real;
    private volatile boolean guessing = true;
    private volatile boolean asked;

    AssumedKeys(KeyLookup real) {
        this.real = real;
    }

    /** The likeliest answer: every key exists, and a number is an id rather than a natural key. */
    static Set<Object> guess(Schema<?> schema, Field<?, ?> key, Set<Object> candidates) {
        Field<?, ?> id = schema.field(Trait.KEY);
        if (id == null || id.kind() != Kind.INTEGER || !key.is(Trait.NATURAL_KEY)) {
            return candidates;
        }
        return candidates.stream()
                .filter(candidate -> !INTEGER.matcher(candidate.toString()).matches())
                .collect(Collectors.toSet());
    }

    @Override
    public <R> Set<Object> existing(Schema<R> schema, Field<R, ?> key, Set<Object> candidates) {
        if (!guessing) {
            return real.existing(schema, key, candidates);
        }
        asked = true;
        return guess(schema, key, candidates);
    }

    @Override
    public boolean knows(Schema<?> schema) {
        return real.knows(schema);
    }

    /** Stops guessing, and tells whether anything was guessed. */
    boolean finish() {
        guessing = false;
        return asked;
    }
}
