package dev.filterable;

import dev.filterable.internal.util.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Everything that requests can name on one type of row. The processor generates one for each {@link Filterable} type.
 *
 * @param <T> the type of the rows
 */
public final class Schema<T> {
    private final Class<T> rowType;
    private final String name;
    private final String description;
    private final List<Member<T>> members;
    private final List<Field<T, ?>> fields = new ArrayList<>();
    private final List<Relation<T, ?>> relations = new ArrayList<>();
    private final Map<Trait, List<Field<T, ?>>> fieldsByTrait = new EnumMap<>(Trait.class);
    private final Map<String, Member<T>> byName = new HashMap<>();
    private final Map<String, Member<T>> byCamelName = new HashMap<>();
    private final Set<String> secrets;
    private final Set<String> ownParameters;
    private final Map<String, String> shortcuts;
    private final Map<String, Function<String, Filter<T>>> roles;
    private final @Nullable Projection<T> projection;
    private final Schema<T> whole;
    private final Map<List<Member<T>>, Schema<T>> narrowed = new ConcurrentHashMap<>();
    private final Schema<T> declared;
    private final AtomicReference<@Nullable Schema<T>> inCamelCase = new AtomicReference<>();

    private Schema(Builder<T> builder) {
        whole = this;
        declared = this;
        rowType = builder.rowType;
        name = builder.name;
        description = builder.description;
        members = List.copyOf(builder.members);
        secrets = Set.copyOf(builder.secrets);
        ownParameters = Collections.unmodifiableSet(new LinkedHashSet<>(builder.ownParameters));
        shortcuts = Collections.unmodifiableMap(new LinkedHashMap<>(builder.shortcuts));
        roles = Collections.unmodifiableMap(new LinkedHashMap<>(builder.roles));
        projection = builder.projection;
        indexMembers();
    }

    private Schema(Schema<T> wider, List<Member<T>> kept) {
        whole = wider.whole;
        declared = this;
        rowType = wider.rowType;
        name = wider.name;
        description = wider.description;
        members = kept;
        secrets = wider.secrets;
        ownParameters = wider.ownParameters;
        shortcuts = wider.shortcuts;
        roles = wider.roles;
        projection = wider.projection;
        indexMembers();
        dropPartialKey();
    }

    /** Makes the view for {@link Naming#CAMEL_CASE}. */
    private Schema(Schema<T> declared) {
        this.declared = declared;
        whole = declared.whole == declared ? this : declared.whole.withNaming(Naming.CAMEL_CASE);
        rowType = declared.rowType;
        name = declared.name;
        description = declared.description;
        members = declared.members.stream()
                .map(member -> member.withNaming(Naming.CAMEL_CASE))
                .toList();
        secrets = declared.secrets;
        ownParameters = declared.ownParameters;
        shortcuts = CamelCaseNames.shortcutsOf(declared);
        roles = declared.roles;
        projection = declared.projection;
        indexMembers();
        dropPartialKey();
    }

    /** Part of a key identifies no row. */
    private void dropPartialKey() {
        if (!members.containsAll(whole.fields(Trait.KEY))) {
            fieldsByTrait.remove(Trait.KEY);
        }
    }

    private void indexMembers() {
        for (Member<T> member : members) {
            index(member, member.name(), member.camelName());
            member.aliases().forEach(alias -> index(member, alias, Names.camelCase(alias)));
            if (member instanceof Field<T, ?> field) {
                fields.add(field);
            } else if (member instanceof Relation<T, ?> relation) {
                relations.add(relation);
            }
        }
        for (Trait trait : Trait.values()) {
            fieldsByTrait.put(
                    trait, fields.stream().filter(field -> field.is(trait)).toList());
        }
    }

    private void index(Member<T> member, String name, String camelName) {
        Member<T> sameName = byName.put(name, member);
        Member<T> sameCamelName = byCamelName.put(camelName, member);
        if (sameName != null || (sameCamelName != null && sameCamelName != member) || secrets.contains(name)) {
            throw new IllegalArgumentException(
                    rowType.getName() + " has two members with the wire name '" + name + "'. Rename one.");
        }
    }

    /** Starts a schema, for generated code and for a type that cannot be annotated. */
    public static <T> Builder<T> builder(Class<T> rowType) {
        return new Builder<>(rowType);
    }

    /**
     * Returns the schema of a collection's plain values, each of which acts as a row whose key is itself.
     *
     * <p>It is public for generated code.
     *
     * @param value a key field with an empty attribute, whose accessor returns the row
     */
    @Internal
    public static <V> Schema<V> ofValues(Class<V> type, Field<V, V> value) {
        if (!value.is(Trait.KEY) || !value.attribute().isEmpty()) {
            throw new IllegalArgumentException("Declare the value with .is(Trait.KEY).attribute(\"\").");
        }
        return builder(type).add(value).build();
    }

    /** Returns the view with only the members that pass. Views with the same members are the same object. */
    Schema<T> narrowedTo(Predicate<Member<T>> shown) {
        List<Member<T>> kept = members.stream().filter(shown).toList();
        return kept.equals(members) ? this : narrowed.computeIfAbsent(kept, unused -> new Schema<>(this, kept));
    }

    /**
     * Returns the row type's own schema, with all of its members. That is this schema, unless it is the
     * {@link Relation#target} of a relation that hides some.
     */
    public Schema<T> whole() {
        return whole;
    }

    /**
     * Returns this schema as requests see it under a naming. With {@link Naming#CAMEL_CASE} that is a view whose
     * members, and those of its related schemas, have Java's names. With {@link Naming#DIALECT} it is the schema as it
     * was declared. Parsing, rendering and OpenAPI apply {@link Settings#naming} themselves, and a parsed query always
     * holds the declared members.
     *
     * @throws IllegalArgumentException if two members of this schema, or of a related one, would get the same name
     */
    @Experimental
    public Schema<T> withNaming(Naming naming) {
        return naming == Naming.DIALECT ? declared : declared.camelCaseView();
    }

    private Schema<T> camelCaseView() {
        if (inCamelCase.get() == null) {
            CamelCaseNames.requireDistinct(this);
            inCamelCase.compareAndSet(null, new Schema<>(this));
        }
        return Objects.requireNonNull(inCamelCase.get());
    }

    /** Returns the naming that this schema is the {@linkplain #withNaming view} for. For the parsers. */
    @Internal
    @Experimental
    public Naming naming() {
        return declared == this ? Naming.DIALECT : Naming.CAMEL_CASE;
    }

    /** Returns the class of the rows. */
    public Class<T> rowType() {
        return rowType;
    }

    /** Returns how the rows are made from an entity if they are DTOs, and otherwise null. */
    @Experimental
    public @Nullable Projection<T> projection() {
        return projection;
    }

    /** Returns what messages and API documents call a row. */
    public String name() {
        return name;
    }

    /** Returns the description for API documents, which may be empty. */
    public String description() {
        return description;
    }

    /** Tells whether the rows are the plain values of a collection. For the library's own parsers and back ends. */
    @Internal
    public boolean isValues() {
        return fields.size() == 1 && fields.get(0).attribute().isEmpty();
    }

    /** Returns the fields and relations in the order of their declaration. Secret ones are not among them. */
    public List<Member<T>> members() {
        return members;
    }

    /** Returns the fields. */
    public List<Field<T, ?>> fields() {
        return Collections.unmodifiableList(fields);
    }

    /** Returns the fields that have a trait. */
    public List<Field<T, ?>> fields(Trait trait) {
        return fieldsByTrait.getOrDefault(trait, List.of());
    }

    /** Returns the field that has a trait, if exactly one does. */
    public @Nullable Field<T, ?> field(Trait trait) {
        List<Field<T, ?>> found = fields(trait);
        return found.size() == 1 ? found.get(0) : null;
    }

    /** Returns the relations. */
    public List<Relation<T, ?>> relations() {
        return Collections.unmodifiableList(relations);
    }

    /** Returns the member with this wire name or alias. */
    public @Nullable Member<T> member(String name) {
        return byName.get(name);
    }

    /** Returns the member with this name or alias in camelCase. For the parsers. */
    @Internal
    public @Nullable Member<T> memberByCamelName(String name) {
        return byCamelName.get(name);
    }

    /** Returns the relation to a row's parent, if the rows form a tree. */
    @SuppressWarnings("unchecked") // A tree's parent is of the row's own type.
    public @Nullable ToOne<T, T> treeParent() {
        for (Relation<T, ?> relation : relations) {
            if (relation.is(Trait.TREE_PARENT) && relation instanceof ToOne<T, ?> parent) {
                return (ToOne<T, T>) parent;
            }
        }
        return null;
    }

    /** Tells whether a wire name, in either spelling, is that of a secret field. For the parsers. */
    @Internal
    public boolean isSecret(String name) {
        return secrets.contains(name)
                || secrets.stream().map(Names::camelCase).anyMatch(name::equals)
                || (naming() == Naming.CAMEL_CASE && secrets.contains(Names.snakeCase(name)));
    }

    Set<String> secrets() {
        return secrets;
    }

    /** Returns the query parameters that the application reads itself. */
    public Set<String> ownParameters() {
        return ownParameters;
    }

    /** Returns each shortcut's name with its path of wire names joined by dots. For the parsers. */
    @Internal
    public Map<String, String> shortcuts() {
        return shortcuts;
    }

    /** Returns each role's name with the way from a caller to the rows on which they hold it. For the parsers. */
    @Internal
    public Map<String, Function<String, Filter<T>>> roles() {
        return roles;
    }

    @Override
    public String toString() {
        return name + members;
    }

    /**
     * Collects the parts of a schema.
     *
     * @param <T> the type of the rows
     */
    public static final class Builder<T> {
        private final Class<T> rowType;
        private final List<Member<T>> members = new ArrayList<>();
        private final List<String> secrets = new ArrayList<>();
        private final List<String> ownParameters = new ArrayList<>();
        private final Map<String, String> shortcuts = new LinkedHashMap<>();
        private final Map<String, Function<String, Filter<T>>> roles = new LinkedHashMap<>();
        private String name;
        private String description = "";
        private @Nullable Projection<T> projection;

        private Builder(Class<T> rowType) {
            this.rowType = rowType;
            this.name = rowType.getSimpleName();
        }

        /** Adds fields and relations. */
        @SafeVarargs
        public final Builder<T> add(Member<T>... added) {
            for (Member<T> member : added) {
                members.add(member);
            }
            return this;
        }

        /** Sets what messages and API documents call a row, in place of the class's simple name. */
        public Builder<T> name(String name) {
            this.name = name;
            return this;
        }

        /** Sets the description for API documents. */
        public Builder<T> description(String description) {
            this.description = description;
            return this;
        }

        /** Adds the wire names of secret fields. A schema knows nothing else of them, so it cannot leak them. */
        public Builder<T> secrets(String... names) {
            Collections.addAll(secrets, names);
            return this;
        }

        /** Adds query parameters that the application reads itself. */
        public Builder<T> ownParameters(String... names) {
            Collections.addAll(ownParameters, names);
            return this;
        }

        /** Adds a short name for a path of wire names joined by dots. */
        public Builder<T> shortcut(String name, String path) {
            shortcuts.put(name, path);
            return this;
        }

        /** Adds a role, with the way from a caller's name to the rows on which they hold it. */
        public Builder<T> role(String name, Function<String, Filter<T>> rowsOfCaller) {
            roles.put(name, rowsOfCaller);
            return this;
        }

        /** Declares that the rows are DTOs of an entity. For generated code. */
        @Internal
        @Experimental
        public Builder<T> projection(Projection<T> projection) {
            this.projection = projection;
            return this;
        }

        /** Returns the schema. */
        public Schema<T> build() {
            return new Schema<>(this);
        }
    }
}
