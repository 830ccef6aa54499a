package dev.filterable.internal.awx;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.Member;
import dev.filterable.Problem;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.Trait;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.util.Lists;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A resolved path.
 *
 * @param relations the relations that it follows, its end included if that is one
 * @param end the field or relation that it ends at
 * @param onField what is tested, if the end is a field
 */
record AwxPath(List<Relation<Object, Object>> relations, Member<Object> end, @Nullable Subject onField) {
    private static final Set<String> PREFIXES = Set.of("or", "chain", "not");

    static AwxPath resolve(List<String> names, Request request) {
        List<Relation<Object, Object>> relations = List.of();
        Schema<Object> schema = request.schema();
        for (int i = 0; ; i++) {
            boolean last = i == names.size() - 1;
            Member<Object> member = member(schema, names.get(i), last, request.access());
            if (member == null) {
                throw unknown(schema, names.get(i), relations, request.access());
            }
            Relation<Object, Object> relation = Members.asRelation(member);
            if (relation != null) {
                if (relations.contains(relation)) {
                    throw new Refusal(
                            Problem.Code.INVALID_PATH,
                            "The path uses '" + relation + "' twice. Use each relation once.");
                }
                relations = Lists.plus(relations, relation);
                request.budget().pathRelations(relations.size());
                schema = relation.target();
            } else if (!last) {
                throw Members.unsupported(member.name(), names.get(i + 1), AwxLookup.working(member, request.access()));
            }
            if (last) {
                return new AwxPath(
                        relations, member, member instanceof Field<Object, ?> field ? Subject.of(field) : null);
            }
        }
    }

    private static @Nullable Member<Object> member(Schema<Object> schema, String name, boolean last, Access access) {
        Member<Object> member = Members.find(schema, name, access);
        if (member != null) {
            return member;
        } else if (name.equals("pk")) {
            return Members.key(schema, Trait.KEY, access);
        }
        return last ? Members.byKeyColumn(schema, name, access) : null;
    }

    private static Refusal unknown(
            Schema<Object> schema, String name, List<Relation<Object, Object>> before, Access access) {
        if (schema.isSecret(name)) {
            return new Refusal(Problem.Code.FORBIDDEN_FIELD, "Filtering and ordering by this field are not allowed.");
        } else if (name.isEmpty() || PREFIXES.contains(name)) {
            return new Refusal(
                    Problem.Code.INVALID_SYNTAX,
                    "Expected a key like [or__ or chain__][not__]field[__lookup], with its parts in that order and none empty.");
        }
        List<String> known = Members.names(schema, access);
        if (!before.isEmpty()) {
            known.addAll(AwxLookup.working(before.get(before.size() - 1), access));
        }
        return Members.unknown(schema, name, known);
    }

    /** Returns what is tested: the field, or the related row's key. */
    Subject subject(Access access) {
        return onField != null ? onField : Subject.of(Members.keyOf(relations.get(relations.size() - 1), access));
    }
}
