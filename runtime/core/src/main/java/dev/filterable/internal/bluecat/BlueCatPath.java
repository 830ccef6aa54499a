package dev.filterable.internal.bluecat;

import dev.filterable.CustomField;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.Member;
import dev.filterable.Problem;
import dev.filterable.Relation;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.ToOne;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.Term;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.util.Names;
import java.util.ArrayList;
import java.util.List;

/** A resolved path: relations, and then a plain field or a custom one. */
record BlueCatPath(List<Relation<Object, Object>> relations, Subject subject) {
    static BlueCatPath resolve(List<String> names, Request request) {
        List<Relation<Object, Object>> relations = List.of();
        Schema<Object> schema = request.schema();
        for (int i = 0; i < names.size(); i++) {
            Member<Object> member = schema.memberByCamelName(names.get(i));
            if (member == null || !request.access().sees(member)) {
                throw unknown(schema, names.get(i), request);
            }
            Relation<Object, Object> relation = Members.asRelation(member);
            if (relation == null) {
                return new BlueCatPath(relations, subject(schema, (Field<Object, ?>) member, names, i, request));
            }
            relations = Lists.plus(relations, relation);
            request.budget().pathRelations(relations.size());
            schema = relation.target();
        }
        throw refusal("A path must end at a plain field, not at a relation.", schema, request);
    }

    private static Subject subject(
            Schema<Object> schema, Field<Object, ?> field, List<String> names, int index, Request request) {
        int remaining = names.size() - index - 1;
        if (field.kind() != Kind.JSON && remaining == 0) {
            return Subject.of(field);
        } else if (field.kind() != Kind.JSON) {
            throw refusal("Nothing can follow the plain field '" + field.camelName() + "'.", schema, request);
        } else if (remaining != 1) {
            throw refusal("Expected one key after '" + field.camelName() + "'.", schema, request);
        }
        for (CustomField custom : Members.customFields(schema, field, request.context())) {
            if (Names.camelCase(custom.name()).equals(names.get(index + 1))) {
                return new Subject(field, custom);
            }
        }
        throw unknown(schema, field.camelName() + "." + names.get(index + 1), request);
    }

    /** The message never holds a secret field's name, even when the request did. */
    private static Refusal unknown(Schema<Object> schema, String name, Request request) {

        String field = schema.isSecret(name) ? "This field" : "The field " + Excerpt.of(name);
        return refusal(field + " is not supported.", schema, request)
                .suggesting(name, supported(schema, request.context()));
    }

    private static Refusal refusal(String reason, Schema<Object> reached, Request request) {
        String related =
                reached == request.schema() ? "" : " Fields of " + reached.name() + ": " + listed(reached, request);
        return new Refusal(Problem.Code.UNKNOWN_FIELD, reason)
                .plus(" Supported fields: " + listed(request.schema(), request) + related);
    }

    private static String listed(Schema<Object> schema, Request request) {
        return String.join(", ", supported(schema, request.context())) + ".";
    }

    /** Returns the fields and custom fields, and the relations, whose own fields may follow. */
    private static List<String> supported(Schema<Object> schema, RequestContext context) {
        List<String> names = new ArrayList<>();
        for (Member<Object> member : Members.visible(schema, context.access())) {
            if (member instanceof Field<Object, ?> field && field.kind() == Kind.JSON) {
                Members.customFields(schema, field, context)
                        .forEach(custom -> names.add(field.camelName() + "." + Names.camelCase(custom.name())));
            } else {
                names.add(member.camelName());
                member.aliases().forEach(alias -> names.add(Names.camelCase(alias)));
            }
        }
        return names;
    }

    /** A missing to-one row makes the value null, but an empty to-many relation has no row to satisfy anything. */
    Filter<Object> filter(Filter<Object> onRow, boolean onNull) {
        Filter<Object> filter = onRow;
        boolean onMissingRow = onNull;
        for (int i = relations.size() - 1; i >= 0; i--) {
            onMissingRow &= relations.get(i) instanceof ToOne;
            filter = Term.through(relations.get(i), filter, onMissingRow);
        }
        return filter;
    }
}
