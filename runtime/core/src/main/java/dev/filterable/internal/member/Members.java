package dev.filterable.internal.member;

import dev.filterable.Access;
import dev.filterable.CustomField;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Naming;
import dev.filterable.Problem;
import dev.filterable.Relation;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.internal.util.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the members that a caller may name, and words the refusals when there is none. */
public final class Members {
    private Members() {}

    @SuppressWarnings("unchecked") // Rows are only ever handed to the members of their own schema.
    public static Schema<Object> erased(Schema<?> schema) {
        return (Schema<Object>) schema;
    }

    @SuppressWarnings("unchecked")
    public static @Nullable Relation<Object, Object> asRelation(@Nullable Member<Object> member) {
        return member instanceof Relation<Object, ?> relation ? (Relation<Object, Object>) relation : null;
    }

    public static @Nullable Member<Object> find(Schema<Object> schema, String name, Access access) {
        Member<Object> member = schema.member(name);
        return member != null && access.sees(member) ? member : null;
    }

    /** Finds the to-one relation that a name such as {@code site_id} stands for. */
    public static @Nullable Relation<Object, Object> byKeyColumn(Schema<Object> schema, String name, Access access) {
        String relation = Affix.ID.removeFrom(name, schema);
        Member<Object> member = relation == null ? null : find(schema, relation, access);
        return member instanceof ToOne<Object, ?> toOne && hasKeyColumn(toOne, access) ? asRelation(toOne) : null;
    }

    public static boolean hasKeyColumn(Relation<?, ?> relation, Access access) {
        return relation instanceof ToOne && key(relation.target(), Trait.KEY, access) != null;
    }

    /** Returns a schema's key of one kind, unless it is hidden: naming rows by it would give its values away. */
    public static <T> @Nullable Field<T, ?> key(Schema<T> schema, Trait kind, Access access) {
        Field<T, ?> key = schema.field(kind);
        return key != null && access.sees(key) ? key : null;
    }

    public static String without(String name, String suffix) {
        return name.substring(0, name.length() - suffix.length());
    }

    /** Returns the key of the related rows. */
    public static Field<Object, ?> keyOf(Relation<Object, Object> relation, Access access) {
        Field<Object, ?> key = key(relation.target(), Trait.KEY, access);
        if (key == null) {
            throw new Refusal(
                    Problem.Code.INVALID_PATH,
                    "The rows of '" + relation + "' have no single key. Name one of their fields.");
        }
        return key;
    }

    public static List<Member<Object>> visible(Schema<Object> schema, Access access) {
        return schema.members().stream().filter(access::sees).toList();
    }

    /** Returns every visible name and alias. */
    public static List<String> names(Schema<Object> schema, Access access) {
        List<String> names = new ArrayList<>();
        for (Member<Object> member : visible(schema, access)) {
            names.add(member.name());
            names.addAll(member.aliases());
        }
        return names;
    }

    /** Returns the custom fields of a map: those declared in code and, for a schema's first map, the registered ones. */
    public static List<CustomField> customFields(Schema<Object> schema, Field<Object, ?> map, RequestContext context) {
        List<CustomField> all = new ArrayList<>(map.customFields());
        for (Field<Object, ?> field : schema.whole().fields()) {
            if (field.kind() == Kind.JSON) {
                all.addAll(field == map ? context.customFields(schema) : List.of());
                break;
            }
        }
        return all;
    }

    /** Tells whether a use that the schema itself declares, such as a search, is not narrowed away for the caller. */
    public static boolean keeps(Access access, Member<?> member, Lookup lookup) {
        return access.sees(member) && access.allows(member, lookup) == member.offers(lookup);
    }

    /** Returns a member's name for people to read, such as {@code Last name}. */
    public static String label(Member<?> member) {
        return Names.label(member.withNaming(Naming.DIALECT).name());
    }

    public static Refusal unknown(Schema<Object> schema, String name, Access access) {
        return unknown(schema, name, names(schema, access));
    }

    public static Refusal unknown(Schema<Object> schema, String name, List<String> known) {
        return new Refusal(Problem.Code.UNKNOWN_FIELD, schema.name() + " has no field " + Excerpt.of(name) + ".")
                .suggesting(name, known)
                .plus(" Expected one of: " + Excerpt.list(known) + ".");
    }

    /** Refuses an operator, and names the ones that would work in its place. */
    public static Refusal unsupported(String name, String operator, List<String> working) {
        String fix = working.isEmpty() ? " It takes none." : " Expected one of: " + String.join(", ", working) + ".";
        return new Refusal(
                        Problem.Code.UNSUPPORTED_LOOKUP,
                        Excerpt.of(name) + " does not take " + Excerpt.of(operator) + ".")
                .suggesting(operator, working)
                .plus(fix);
    }

    public static void requireNullTest(Access access, Member<?> member) {
        if (!access.allows(member, Lookup.ISNULL)) {
            throw new Refusal(
                    Problem.Code.NULL_NOT_ALLOWED, "'" + member + "' cannot be tested for null. Give a value.");
        }
    }
}
