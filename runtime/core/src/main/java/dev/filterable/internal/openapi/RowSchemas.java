package dev.filterable.internal.openapi;

import dev.filterable.Field;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.Trait;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.render.RowLinks;
import dev.filterable.internal.render.RowShape;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The schemas of what a {@link RowShape} renders. */
public final class RowSchemas {
    private final Components components;
    private final RowShape shape;

    RowSchemas(Components components, RowShape shape) {
        this.components = components;
        this.shape = shape;
    }

    /** Returns the schema of a row that shows all that it does unasked. */
    public JsonSchema row(Schema<Object> schema) {
        return row(schema, member -> true, this::reference, true);
    }

    /**
     * Returns the schema of a row whose members the request may choose.
     *
     * @param reference gives what stands for a related row
     */
    public JsonSchema row(
            Schema<Object> schema,
            Predicate<Member<Object>> required,
            Function<Schema<Object>, JsonSchema> reference,
            boolean alwaysShowsLink) {
        ObjectSchema object = new ObjectSchema();
        for (Member<Object> member : RowShape.shown(schema, shape.access())) {
            String name = nameOf(member);
            if (required.test(member)) {
                object.always(name, member(member, reference), member.description());
            } else {
                object.sometimes(name, member(member, reference), member.description());
            }
        }
        return withLink(object, schema, alwaysShowsLink).build();
    }

    /** Adds the link to an object, if the rows have one. A row lacks it if it is made from a UUID that is null. */
    public ObjectSchema withLink(ObjectSchema object, Schema<Object> schema, boolean alwaysShown) {
        Field<Object, ?> key = shape.links().key(schema);
        if (key == null) {
            return object;
        }
        RowLinks.Style style = shape.links().style();
        JsonSchema link = style == RowLinks.Style.HAL
                ? new ObjectSchema().always("self", components.halLink(), "").build()
                : JsonSchema.URL_REFERENCE;
        String description = "Where this row is served by itself.";
        return alwaysShown && key.is(Trait.KEY)
                ? object.always(style.property(), link, description)
                : object.sometimes(style.property(), link, description);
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
        if (shape.showsWhole(target)) {
            return components.nested(target, dto -> related(dto, RowShape.shown(dto, shape.access())));
        }
        Field<Object, ?> key = shape.referenceKey(target);
        return key != null
                ? ValueSchemas.of(key.type())
                : components.brief(target, row -> related(row, RowShape.plainFields(row, shape.access())));
    }

    private JsonSchema related(Schema<Object> schema, List<Member<Object>> members) {
        ObjectSchema object = new ObjectSchema();
        members.forEach(member -> object.always(nameOf(member), ofRelated(member, this::reference), ""));
        return withLink(object, schema, true).build();
    }

    private String nameOf(Member<Object> member) {
        return shape.camelCase() ? member.camelName() : member.name();
    }
}
