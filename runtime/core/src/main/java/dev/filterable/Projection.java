package dev.filterable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How the DTOs of a {@link Filterable#entity} type are made from that entity's attributes. A back end selects the
 * {@linkplain #parts parts} and passes their values to {@link #create}. The processor generates it.
 *
 * @param <T> the type of the DTOs
 */
@Experimental
public final class Projection<T> {
    private final Class<?> entityType;
    private final List<Part> parts;
    private final @Nullable Function<Values, T> factory;
    private final String obstacle;

    /**
     * One attribute that the DTO shows. The DTO may show attributes that requests cannot name.
     *
     * @param attribute a path from the entity, with dots through embedded objects and relations; at most one of its steps
     *     is a collection
     * @param nested the schema of the DTOs that are made from what the path leads to, or null if the values are used as
     *     they are
     */
    public record Part(String attribute, @Nullable Supplier<? extends Schema<?>> nested) {
        /** Makes a part whose values are used as they are. */
        public Part(String attribute) {
            this(attribute, null);
        }
    }

    private Projection(Class<?> entityType, List<Part> parts, @Nullable Function<Values, T> factory, String obstacle) {
        this.entityType = entityType;
        this.parts = parts;
        this.factory = factory;
        this.obstacle = obstacle;
    }

    /** Returns the projection whose factory makes a DTO from the values of these parts. For generated code. */
    @Internal
    public static <T> Projection<T> of(Class<?> entityType, Function<Values, T> factory, Part... parts) {
        return new Projection<>(entityType, List.of(parts), factory, "");
    }

    /** Returns the projection of a DTO that only the application's own mapper can make. For generated code. */
    @Internal
    public static <T> Projection<T> incomplete(Class<?> entityType, String obstacle) {
        return new Projection<>(entityType, List.of(), null, obstacle);
    }

    /** Returns this projection with one part's values converted to the type that the DTO shows. For generated code. */
    @Internal
    public <A, D> Projection<T> converting(int part, ValueType<A> stored, ValueType<D> shown) {
        Function<Values, @Nullable D> read = converted(values -> values.<A>get(part), stored, shown);
        Function<Values, T> make = Objects.requireNonNull(factory, obstacle);
        return new Projection<>(
                entityType, parts, values -> make.apply(values.with(part, read.apply(values))), obstacle);
    }

    /** Returns an accessor that gives its values in another type, whose values in a filter are the same. For generated code. */
    @Internal
    public static <R, A, B> Function<R, @Nullable B> converted(
            Function<R, @Nullable A> accessor, ValueType<A> from, ValueType<B> to) {
        return row -> {
            A value = accessor.apply(row);
            return value == null ? null : to.toJava(from.toValue(value));
        };
    }

    /** Returns the class that has the attributes: an entity, or for a nested DTO also an embeddable. */
    public Class<?> entityType() {
        return entityType;
    }

    /** Returns what to select for each DTO. */
    public List<Part> parts() {
        return parts;
    }

    /**
     * Returns why a back end cannot make these DTOs, or null if it can. It is a clause such as "no attribute of User backs
     * UserDto.initials". The obstacles of nested DTOs are not included.
     */
    public @Nullable String obstacle() {
        return factory == null ? obstacle : null;
    }

    /**
     * Makes one DTO.
     *
     * @param values one for each part: the attribute's Java value, a nested DTO, or null; for a collection, any {@code
     *     Collection} of those in their order, and for a map, a {@code Map}
     * @throws IllegalStateException if there is an {@link #obstacle}, or if the value of a primitive member is null
     */
    public T create(List<? extends @Nullable Object> values) {
        if (factory == null) {
            throw new IllegalStateException("This DTO cannot be selected from the database, because " + obstacle
                    + ". Pass a mapper of your own that makes it from the entity " + entityType.getSimpleName() + ".");
        }
        return factory.apply(new Values(this, values));
    }

    /** The values of one DTO's parts, by position, in the forms that its members take. For generated code. */
    @Internal
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The processor has compared the types.
    public static final class Values {
        private final Projection<?> projection;
        private final List<? extends @Nullable Object> values;

        private Values(Projection<?> projection, List<? extends @Nullable Object> values) {
            this.projection = projection;
            this.values = values;
        }

        private Values with(int part, @Nullable Object value) {
            List<@Nullable Object> changed = new ArrayList<>(values);
            changed.set(part, value);
            return new Values(projection, changed);
        }

        /** Returns a value, which may be null. */
        public <V> @Nullable V get(int part) {
            return (V) values.get(part);
        }

        /** Returns the value of a primitive member. */
        public <V> V primitive(int part) {
            V value = get(part);
            if (value == null) {
                throw new IllegalStateException(projection.entityType.getSimpleName() + "."
                        + projection.parts.get(part).attribute()
                        + " is null in one row, but the DTO shows it as a primitive. Give that member a boxed type.");
            }
            return value;
        }

        /** Returns a value as an optional. */
        public <V> Optional<V> optional(int part) {
            return Optional.ofNullable(get(part));
        }

        /** Returns the items of a collection in a new list, or null for an array column that is null. */
        public <V> @Nullable List<V> list(int part) {
            Collection<V> items = get(part);
            return items == null ? null : new ArrayList<>(items);
        }

        /** Returns the items of a collection in a new set that keeps their order, or null for an array column that is null. */
        public <V> @Nullable Set<V> set(int part) {
            Collection<V> items = get(part);
            return items == null ? null : new LinkedHashSet<>(items);
        }
    }
}
