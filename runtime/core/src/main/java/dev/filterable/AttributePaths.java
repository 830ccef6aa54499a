package dev.filterable;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts between order keys and the paths of an entity's attributes, such as {@code owner.lastName}. */
@Internal
@Experimental
public final class AttributePaths {
    private AttributePaths() {}

    /** Returns the path of the attribute that a key orders by. */
    public static String of(Sort<?> key) {
        StringBuilder path = new StringBuilder();
        key.path().forEach(relation -> path.append(relation.attribute()).append('.'));
        return path.append(key.field().attribute()).toString();
    }

    /** Returns the key for the attribute at a path, or null unless a visible and sortable member stands for it. */
    public static <T> @Nullable Sort<T> orderKey(
            Schema<T> schema, String path, boolean descending, boolean ignoreCase, Access access) {
        List<ToOne<?, ?>> relations = new ArrayList<>();
        Schema<?> current = schema;
        int start = 0;
        while (true) {
            Field<?, ?> field = fieldAt(current, path, start, access);
            if (field != null) {
                boolean lowerCase = ignoreCase && (field.kind() == Kind.TEXT || field.kind() == Kind.ENUM);
                return new Sort<>(relations, field, descending, lowerCase ? Sort.Basis.LOWER_CASE : Sort.Basis.VALUE);
            }
            ToOne<?, ?> relation = relationAt(current, path, start, access);
            if (relation == null) {
                return null;
            }
            relations.add(relation);
            current = relation.target();
            start += relation.attribute().length() + ".".length();
        }
    }

    private static @Nullable Field<?, ?> fieldAt(Schema<?> schema, String path, int start, Access access) {
        for (Field<?, ?> field : schema.fields()) {
            if (start + field.attribute().length() == path.length()
                    && path.startsWith(field.attribute(), start)
                    && field.kind() != Kind.JSON
                    && !field.isImplemented()
                    && isOffered(field, access)) {
                return field;
            }
        }
        return null;
    }

    private static @Nullable ToOne<?, ?> relationAt(Schema<?> schema, String path, int start, Access access) {
        for (Relation<?, ?> relation : schema.relations()) {
            if (relation instanceof ToOne<?, ?> toOne
                    && path.startsWith(toOne.attribute() + ".", start)
                    && isOffered(toOne, access)) {
                return toOne;
            }
        }
        return null;
    }

    private static boolean isOffered(Member<?> member, Access access) {
        return access.sees(member) && !member.is(Trait.UNSORTABLE);
    }
}
