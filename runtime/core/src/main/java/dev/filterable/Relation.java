package dev.filterable;

import java.util.EnumSet;
import java.util.function.Supplier;

/**
 * The way from a row to related rows.
 *
 * @param <T> the type of the rows that have it
 * @param <R> the type of the related rows
 */
public abstract sealed class Relation<T, R> extends Member<T> permits ToOne, ToMany {
    // A supplier, because related schemas may form a cycle.
    private final Supplier<Schema<R>> target;

    Relation(Spec spec, Supplier<Schema<R>> target) {
        super(spec, EnumSet.range(Lookup.EXACT, Lookup.LTE));
        this.target = target;
    }

    /** Describes a relation, for the constructors of {@link ToOne} and {@link ToMany}. */
    public static Spec named(String name) {
        return new Spec(name);
    }

    /** Returns the schema of the related rows. */
    public final Schema<R> target() {
        return target.get();
    }

    /** The settings of a relation. Its lookups apply to the related rows' keys. */
    public static final class Spec extends Member.Spec<Spec> {
        private Spec(String name) {
            super(name);
        }

        @Override
        Spec self() {
            return this;
        }
    }
}
