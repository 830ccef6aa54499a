package dev.filterable;

import dev.filterable.internal.util.Names;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Something that requests can name on a row: a {@link Field} or a {@link Relation}. Members compare by identity.
 *
 * @param <T> the type of the rows that have it
 */
public abstract sealed class Member<T> permits Field, Relation {
    private final String name;
    private final String camelName;
    private final List<String> aliases;
    private final String attribute;
    private final String property;
    private final String description;
    private final Set<Lookup> lookups;
    private final Set<Trait> traits;
    private final @Nullable String javaName;
    private final Member<T> declared;
    private final AtomicReference<@Nullable Member<T>> inCamelCase = new AtomicReference<>();

    Member(Spec<?> spec, Set<Lookup> possible) {
        name = spec.name;
        camelName = spec.camelName == null ? Names.camelCase(name) : spec.camelName;
        aliases = spec.aliases;
        attribute = spec.attribute == null ? Names.camelCase(name) : spec.attribute;
        property = spec.property == null ? attribute : spec.property;
        description = spec.description;
        traits = EnumSet.copyOf(spec.traits);
        lookups = EnumSet.copyOf(spec.lookups);
        lookups.retainAll(possible);
        javaName = spec.javaName;
        declared = this;
    }

    /** Makes the view of a member for {@link Naming#CAMEL_CASE}. */
    Member(Member<T> declared) {
        this.declared = declared;
        javaName = declared.javaName;
        name = javaName != null ? javaName : Names.javaName(declared.name, declared.camelName, declared.property);
        camelName = name;
        aliases = declared.aliases.stream()
                .map(Names::camelCase)
                .distinct()
                .filter(alias -> !alias.equals(camelName))
                .toList();
        attribute = declared.attribute;
        property = declared.property;
        description = declared.description;
        lookups = declared.lookups;
        traits = declared.traits;
    }

    /**
     * Returns this member as it appears in the {@linkplain Schema#withNaming view of its schema} for a naming. So
     * {@code member.withNaming(settings.naming()).name()} is its name in messages to a caller.
     */
    @Experimental
    public Member<T> withNaming(Naming naming) {
        if (naming == Naming.DIALECT) {
            return declared;
        }
        return Objects.requireNonNull(
                declared.inCamelCase.updateAndGet(view -> view != null ? view : declared.newCamelCaseView()));
    }

    abstract Member<T> newCamelCaseView();

    /** Returns the member that the application declared: this one, unless it is a view. */
    final Member<T> declared() {
        return declared;
    }

    /** Returns the wire name. */
    public final String name() {
        return name;
    }

    /** Returns the wire name for the dialects that spell names in camelCase, such as BlueCat. */
    public final String camelName() {
        return camelName;
    }

    /** Returns its further wire names. */
    public final List<String> aliases() {
        return aliases;
    }

    /**
     * Returns the Java property that a database maps, with dots through embedded objects. For a member of a DTO, it is a
     * path from the DTO's entity, and may also lead through relations.
     */
    public final String attribute() {
        return attribute;
    }

    /** Returns the Java property of the row, with dots through embedded objects. Only in a DTO can it differ from {@link #attribute}. */
    @Experimental
    public final String property() {
        return property;
    }

    /** Returns the description for API documents, which may be empty. */
    public final String description() {
        return description;
    }

    /** Returns the lookups that it offers. */
    public final Set<Lookup> lookups() {
        return Collections.unmodifiableSet(lookups);
    }

    /** Tells whether it offers a lookup. */
    public final boolean offers(Lookup lookup) {
        return lookups.contains(lookup);
    }

    /** Tells whether it has a trait. */
    public final boolean is(Trait trait) {
        return traits.contains(trait);
    }

    @Override
    public final String toString() {
        return name;
    }

    /**
     * The settings that fields and relations share.
     *
     * <p>It is public for generated code. Prefer {@link Filterable} and its annotations to building a member by hand.
     *
     * @param <S> the concrete kind of settings, which each method returns
     */
    @Internal
    public abstract static class Spec<S extends Spec<S>> {
        private final String name;
        private final EnumSet<Trait> traits = EnumSet.noneOf(Trait.class);
        private final EnumSet<Lookup> lookups = LookupSets.offeredByDefault();
        private @Nullable String camelName;
        private @Nullable String javaName;
        private @Nullable String attribute;
        private @Nullable String property;
        private List<String> aliases = List.of();
        private String description = "";

        Spec(String name) {
            this.name = name;
        }

        abstract S self();

        /** Sets the name in BlueCat, where it is not the wire name in camelCase. */
        public final S camelName(String camelName) {
            this.camelName = camelName;
            return self();
        }

        /** Sets the name under {@link Naming#CAMEL_CASE}, where it does not follow from the other names. */
        @Experimental
        public final S javaName(String javaName) {
            this.javaName = javaName;
            return self();
        }

        /** Sets the Java property, where it is not the wire name in camelCase. */
        public final S attribute(String attribute) {
            this.attribute = attribute;
            return self();
        }

        /** Sets the Java property of a DTO, where it is not named as the entity's attribute. */
        @Experimental
        public final S property(String property) {
            this.property = property;
            return self();
        }

        /** Sets further wire names. */
        public final S aliases(String... aliases) {
            this.aliases = List.of(aliases);
            return self();
        }

        /** Sets the description for API documents. */
        public final S description(String description) {
            this.description = description;
            return self();
        }

        /** Offers these lookups, as far as the type allows, in place of all but regular expressions. */
        public final S lookups(Lookup... offered) {
            lookups.clear();
            Collections.addAll(lookups, offered);
            return self();
        }

        /** Adds traits. */
        public final S is(Trait... added) {
            Collections.addAll(traits, added);
            return self();
        }
    }
}
