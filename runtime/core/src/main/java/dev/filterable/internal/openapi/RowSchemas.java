package dev.filterable.internal.openapi;

import dev.filterable.Field;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.Trait;
import dev.filterable.internal.parse.Members;
import dev.filterable.internal.render.RowShape;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The schemas of what a {@link RowShape} renders. */
public final class RowSchemas {
    private final Components components;
    private final RowShape shape;

    public RowSchemas(Components components, RowShape shape) {
        this.components = components;
        this.shape = shape;
    }

    /** Returns the schema of a row that shows all that it does unasked. */
    public JsonSchema row(Schema<Object> schema) {
        return object(RowShape.shown(schema, shape.access()), member -> true, this::reference);
    }

    /** Returns the schema of an object of these members, given what stands for a related row. */
    public JsonSchema object(
            List<Member<Object>> members,
            Predicate<Member<Object>> required,
            Function<Schema<Object>, JsonSchema> reference) {
        ObjectSchema object = new ObjectSchema();
        for (Member<Object> member : members) {
            String name = nameOf(member);
            if (required.test(member)) {
                object.always(name, member(member, reference), member.description());
            } else {
                object.sometimes(name, member(member, reference), member.description());
            }
        }
        return object.build();
    }

    /** Returns the schema of one of the listed rows' own members. */
    public static JsonSchema member(Member<Object> member, Function<Schema<Object>, JsonSchema> reference) {
        return value(member, member.is(Trait.NULLABLE), reference);
    }

    /**
     * Returns the schema of a related row's member, which may be null unless it is the key. A compiler cannot always
     * see the nullness or the Javadoc of another type, so no document relies on them.
     */
    public static JsonSchema ofRelated(Member<Object> member, Function<Schema<Object>, JsonSchema> reference) {
        return value(member, !member.is(Trait.KEY), reference);
    }

    private static JsonSchema value(
            Member<Object> member, boolean nullable, Function<Schema<Object>, JsonSchema> reference) {
        Relation<Object, Object> relation = Members.asRelation(member);
        JsonSchema value = relation == null
                ? ValueSchemas.of(((Field<Object, ?>) member).type())
                : reference.apply(relation.target());
        if (relation instanceof ToMany) {
            return value.array();
        }
        return nullable ? value.orNull() : value;
    }

    /** Returns the schema of what stands for a related row. */
    public JsonSchema reference(Schema<Object> target) {
        Field<Object, ?> key = shape.referenceKey(target);
        if (key != null) {
            return ValueSchemas.of(key.type());
        }
        return components.brief(target, related -> {
            ObjectSchema object = new ObjectSchema();
            shape.plainFields(related)
                    .forEach(field -> object.always(nameOf(field), ofRelated(field, this::reference), ""));
            return object.build();
        });
    }

    private String nameOf(Member<Object> member) {
        return shape.camelCase() ? member.camelName() : member.name();
    }
}
