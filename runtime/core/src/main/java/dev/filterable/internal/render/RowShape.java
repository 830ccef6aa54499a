package dev.filterable.internal.render;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Member;
import dev.filterable.Naming;
import dev.filterable.RelatedRows;
import dev.filterable.Relation;
import dev.filterable.RelationRead;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.util.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a dialect shows rows. It reads them through their schema alone, which does not know a secret field.
 *
 * @param camelCase whether names are in camelCase
 * @param camelCaseKeys whether the keys inside a map of custom fields are too
 * @param reference what stands for a related row
 * @param relatedRows which related rows are shown, or null for all
 */
public record RowShape(
        Access access,
        boolean camelCase,
        boolean camelCaseKeys,
        Reference reference,
        RowLinks links,
        @Nullable RelatedRows relatedRows) {
    /** What stands for a related row. */
    public enum Reference {
        /** Its key. */
        KEY,
        /** Its UUID, or else its key. */
        UUID,
        /** An object of its plain fields. */
        OBJECT
    }

    public RowShape(
            Access access, boolean camelCase, Reference reference, RowLinks links, @Nullable RelatedRows relatedRows) {
        this(access, camelCase, /* camelCaseKeys= */ false, reference, links, relatedRows);
    }

    public RowShape withCamelCaseKeys() {
        return new RowShape(access, camelCase, /* camelCaseKeys= */ true, reference, links, relatedRows);
    }

    /** Returns the members that rows show unasked. */
    public static List<Member<Object>> shown(Schema<Object> schema, Access access) {
        return schema.members().stream()
                .filter(member -> !member.is(Trait.UNRENDERED) && access.sees(member))
                .toList();
    }

    /** Returns the function that shows all that a row does unasked. */
    public Function<Object, Map<String, @Nullable Object>> of(Schema<Object> schema) {
        return of(schema, shown(schema, access));
    }

    /** Returns the function that shows these members of a row, and its link. */
    public Function<Object, Map<String, @Nullable Object>> of(Schema<Object> schema, List<Member<Object>> members) {
        return links.addedTo(withoutLink(members), schema);
    }

    /** Returns the function that shows these members of a row, and nothing else. */
    public Function<Object, Map<String, @Nullable Object>> withoutLink(List<Member<Object>> members) {
        return withoutLink(members, target -> showsWhole(target) ? whole(target) : referenceTo(target));
    }

    /** As {@link #withoutLink(List)}, with the given way to show the related rows of each schema. */
    public Function<Object, Map<String, @Nullable Object>> withoutLink(
            List<Member<Object>> members,
            Function<Schema<Object>, Function<Object, ? extends @Nullable Object>> related) {
        Map<String, Function<Object, @Nullable Object>> readers = new LinkedHashMap<>();
        for (Member<Object> member : members) {
            Relation<Object, Object> relation = Members.asRelation(member);
            readers.put(
                    camelCase ? member.camelName() : member.name(),
                    relation == null ? reader(member) : through(relation, related.apply(relation.target())));
        }
        return objectOf(readers);
    }

    /** Returns the relations among some members, for a dialect that follows no further ones from their rows. */
    public static List<RelationRead> relationsAmong(List<Member<Object>> members) {
        return members.stream()
                .flatMap(member -> Stream.ofNullable(Members.asRelation(member)))
                .map(relation -> new RelationRead(relation, false, List.of()))
                .toList();
    }

    /** Returns the function that makes an object from what the readers give for a row. */
    public static Function<Object, Map<String, @Nullable Object>> objectOf(
            Map<String, Function<Object, @Nullable Object>> readers) {
        return row -> {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            readers.forEach((name, reader) -> object.put(name, reader.apply(row)));
            return object;
        };
    }

    /** Returns the function that shows one member of a row. */
    public Function<Object, @Nullable Object> reader(Member<Object> member) {
        Relation<Object, Object> relation = Members.asRelation(member);
        if (relation != null) {
            return through(relation, referenceTo(relation.target()));
        }
        Field<Object, ?> field = (Field<Object, ?>) member;
        if (field.kind() == Kind.JSON) {
            return row -> plain(field.valueOf(row));
        }
        return row -> {
            Object value = field.valueOf(row);
            return value == null || value instanceof Number || value instanceof Boolean
                    ? value
                    : field.type().print(value);
        };
    }

    /** Returns the function that shows a row's related row, or the list of them. */
    public Function<Object, @Nullable Object> through(
            Relation<Object, Object> relation, Function<Object, ? extends @Nullable Object> show) {
        if (relation instanceof ToOne<Object, Object> toOne) {
            return row -> {
                Object related = toOne.related(row);
                List<Object> visible = related == null ? List.of() : visible(relation, List.of(related));
                return visible.isEmpty() ? null : show.apply(visible.get(0));
            };
        }
        return row -> {
            List<Object> all = new ArrayList<>();
            ((ToMany<Object, Object>) relation).related(row).forEach(all::add);
            List<@Nullable Object> shown = new ArrayList<>();
            for (Object related : visible(relation, all)) {
                shown.add(related == null ? null : show.apply(related));
            }
            return shown;
        };
    }

    private List<Object> visible(Relation<Object, Object> relation, List<Object> related) {
        return relatedRows == null ? related : relatedRows.shown(relation.withNaming(Naming.DIALECT), related);
    }

    /** Tells whether related rows are shown with all their members. A nested DTO is, unless the request asks for keys. */
    public boolean showsWhole(Schema<Object> target) {
        return target.projection() != null && (reference != Reference.UUID || referenceKey(target) == null);
    }

    /** Returns the function that shows a nested DTO. It is made on first use, since a DTO of a tree holds its own type. */
    public Function<Object, Map<String, @Nullable Object>> whole(Schema<Object> dto) {
        Map<Schema<Object>, Function<Object, Map<String, @Nullable Object>>> made = new HashMap<>();
        return row -> made.computeIfAbsent(dto, this::of).apply(row);
    }

    /** Returns the function that shows a related row in the usual way. */
    public Function<Object, ? extends @Nullable Object> referenceTo(Schema<Object> target) {
        Field<Object, ?> key = referenceKey(target);
        return key != null ? reader(key) : of(target, plainFields(target, access));
    }

    /** Returns the field whose value stands for a related row, or null if an object does. */
    public @Nullable Field<Object, ?> referenceKey(Schema<Object> target) {
        Field<Object, ?> uuid = reference == Reference.UUID ? Members.key(target, Trait.UUID_KEY, access) : null;
        Field<Object, ?> key = uuid != null ? uuid : Members.key(target, Trait.KEY, access);
        return reference != Reference.OBJECT || target.isValues() ? key : null;
    }

    /** Returns the members of the object that stands for a related row. */
    public static List<Member<Object>> plainFields(Schema<Object> target, Access access) {
        return shown(target, access).stream()
                .filter(member -> member instanceof Field<Object, ?> field && field.kind() != Kind.JSON)
                .toList();
    }

    /** Leaves only what every JSON library writes alike. */
    private @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            map.forEach((key, item) ->
                    object.put(camelCaseKeys ? Names.camelCase(key.toString()) : key.toString(), plain(item)));
            return object;
        } else if (value instanceof Collection<?> items) {
            List<@Nullable Object> array = new ArrayList<>();
            items.forEach(item -> array.add(plain(item)));
            return array;
        }
        return value == null || value instanceof Number || value instanceof Boolean ? value : value.toString();
    }
}
