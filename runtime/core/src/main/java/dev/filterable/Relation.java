package dev.filterable;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The way from a row to related rows.
 *
 * @param <T> the type of the rows that have it
 * @param <R> the type of the related rows
 */
public abstract sealed class Relation<T, R> extends Member<T> permits ToOne, ToMany {
    // A supplier, because related schemas may form a cycle.
    private final Supplier<Schema<R>> target;
    private final Set<String> hidden;
    private final @Nullable Set<String> shown;
    private volatile @Nullable Schema<R> narrowedTarget;

    Relation(Spec spec, Supplier<Schema<R>> target) {
        super(spec, LookupSets.onText());
        this.target = target;
        this.hidden = spec.hidden;
        this.shown = spec.shown;
    }

    Relation(Relation<T, R> declared) {
        super(declared);
        // The declared relation has narrowed its target already.
        this.target = () -> declared.target().withNaming(Naming.CAMEL_CASE);
        this.hidden = Set.of();
        this.shown = null;
    }

    @Override
    @Experimental
    @SuppressWarnings("unchecked") // A view is a copy of this relation.
    public Relation<T, R> withNaming(Naming naming) {
        return (Relation<T, R>) super.withNaming(naming);
    }

    // Without this, japicmp takes the method for one that subclasses outside this sealed class would have to add.
    @Override
    abstract Relation<T, R> newCamelCaseView();

    /** Describes a relation, for the constructors of {@link ToOne} and {@link ToMany}. */
    public static Spec named(String name) {
        return new Spec(name);
    }

    /**
     * Returns the schema of the related rows, without the members that this relation hides. The other members are the
     * same objects as in the {@link Schema#whole} schema.
     */
    public final Schema<R> target() {
        if (hidden.isEmpty() && shown == null) {
            return target.get();
        }
        Schema<R> narrowed = narrowedTarget;
        if (narrowed == null) {
            narrowed = target.get().narrowedTo(this::shows);
            narrowedTarget = narrowed;
        }
        return narrowed;
    }

    private boolean shows(Member<R> member) {
        // The members of an embedded object are hidden or shown with that object.
        String property = member.property().split("\\.", 2)[0];
        return !hidden.contains(property) && (shown == null || shown.contains(property));
    }

    /**
     * The settings of a relation. Its lookups apply to the related rows' keys.
     *
     * <p>It is public for generated code. Prefer {@link Filterable} and its annotations to building a member by hand.
     */
    @Internal
    public static final class Spec extends Member.Spec<Spec> {
        private Set<String> hidden = Set.of();
        private @Nullable Set<String> shown;

        private Spec(String name) {
            super(name);
        }

        @Override
        Spec self() {
            return this;
        }

        /**
         * Hides members of the related rows from requests that come through this relation. Filters built in Java can
         * still use them.
         *
         * @param properties the Java properties of the related type, as in {@link Member#property}; an embedded
         *     object is named as a whole
         */
        public Spec hiding(String... properties) {
            hidden = Set.copyOf(List.of(properties));
            return this;
        }

        /** As {@link #hiding}, but hides every member except those of these Java properties. */
        public Spec showingOnly(String... properties) {
            shown = Set.copyOf(List.of(properties));
            return this;
        }
    }
}
