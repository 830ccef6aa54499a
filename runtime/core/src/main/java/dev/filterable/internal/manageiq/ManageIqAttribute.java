package dev.filterable.internal.manageiq;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.Member;
import dev.filterable.Problem;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Affix;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.util.Lists;
import java.util.List;

/**
 * A resolved {@code [association.]attribute}.
 *
 * @param path the association, and then the to-one relation of a key column
 * @param subject what holds the value
 * @param gate whose lookups apply: the field's, or for a key column the relation's
 */
record ManageIqAttribute(List<Relation<Object, Object>> path, Subject subject, Member<Object> gate) {
    Field<Object, ?> field() {
        return subject.field();
    }

    static ManageIqAttribute resolve(String text, Request request) {
        Schema<Object> schema = request.schema();
        int dot = text.indexOf('.');
        if (dot < 0) {
            return own(schema, text, List.of(), request.access());
        }
        String name = text.substring(0, dot);
        Member<Object> member = Members.find(schema, name, request.access());
        if (member == null) {
            throw Members.unknown(schema, name, request.access());
        }
        Relation<Object, Object> association = Members.asRelation(member);
        if (association == null || text.indexOf('.', dot + 1) >= 0) {
            throw Refusal.expected(
                    Problem.Code.INVALID_PATH, "an attribute, or one association and its attribute", text);
        }
        request.budget().pathRelations(1);
        return own(association.target(), text.substring(dot + 1), List.of(association), request.access());
    }

    static ManageIqAttribute own(
            Schema<Object> schema, String name, List<Relation<Object, Object>> path, Access access) {
        Member<Object> member = Members.find(schema, name, access);
        if (member instanceof Field<Object, ?> field) {
            return new ManageIqAttribute(path, Subject.of(field), field);
        } else if (member != null) {
            throw new Refusal(
                    Problem.Code.INVALID_PATH,
                    "'" + member + "' is an association, and an attribute was expected here.");
        }
        Relation<Object, Object> keyed = Members.byKeyColumn(schema, name, access);
        if (keyed == null) {
            List<String> known = Members.names(schema, access);
            known.addAll(keyColumns(schema, access));
            throw Members.unknown(schema, name, known);
        }
        return new ManageIqAttribute(Lists.plus(path, keyed), Subject.of(Members.keyOf(keyed, access)), keyed);
    }

    static List<String> keyColumns(Schema<Object> schema, Access access) {
        return schema.relations().stream()
                .filter(relation -> access.sees(relation) && Members.hasKeyColumn(relation, access))
                .map(relation -> Affix.ID.addTo(relation.name(), schema))
                .toList();
    }
}
