package dev.filterable.internal.concrete;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Member;
import dev.filterable.Problem;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Affix;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.util.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parameter's name, resolved.
 *
 * @param path the relations that it follows, its end included if that is one
 * @param end the field or relation that it ends at
 * @param jsonKey the key, if the end is a map
 * @param byUid whether it ends in {@code _uid}
 * @param onField what is tested, if the end is a field
 */
record ConcreteName(
        List<Relation<Object, Object>> path,
        Member<Object> end,
        @Nullable String jsonKey,
        ConcreteOperator operator,
        boolean byUid,
        @Nullable Subject onField) {
    private static final String SEPARATOR = "__";

    ConcreteName(
            List<Relation<Object, Object>> path,
            Member<Object> end,
            @Nullable String jsonKey,
            ConcreteOperator operator,
            boolean byUid) {
        this(path, end, jsonKey, operator, byUid, end instanceof Field<Object, ?> field ? Subject.of(field) : null);
    }

    /** Reads a name that has lost its {@code !}. */
    static ConcreteName resolve(String name, Request request) {
        int last = name.lastIndexOf(SEPARATOR);
        ConcreteOperator spelled =
                last < 0 ? null : ConcreteOperator.spelled(name.substring(last + SEPARATOR.length()));
        ConcreteName resolved = spelled == null
                ? resolve(name, ConcreteOperator.EXACT, request)
                : resolve(name.substring(0, last), spelled, request);
        boolean uidMisused = resolved.byUid && (spelled != null || resolved.end instanceof ToMany);
        if (uidMisused) {
            throw new Refusal(
                    Problem.Code.INVALID_PATH,
                    Affix.UID.in(request.schema()) + " follows a to-one relation and takes no operator. Leave it out.");
        }
        if (resolved.end instanceof Field<Object, ?> field && field.kind() == Kind.JSON && resolved.jsonKey == null) {
            throw new Refusal(Problem.Code.INVALID_PATH, "Expected a key after the map, as in " + field + "__owner.");
        }
        if (!resolved.operator.works(resolved.end, request.access())) {
            throw resolved.unsupported(spelled == null ? "=" : spelled.spelling(), request.access());
        }
        return resolved;
    }

    /** Reads a path with no operator in it. */
    static ConcreteName resolve(String path, ConcreteOperator operator, Request request) {
        Access access = request.access();
        List<String> names = Lists.split(path, SEPARATOR);
        ConcreteName first = step(request.schema(), List.of(), names.get(0), operator, access);
        if (names.size() == 1) {
            return first;
        }
        if (first.end instanceof Field<Object, ?> field) {
            if (field.kind() != Kind.JSON) {
                throw first.unsupported(names.get(1), access);
            } else if (names.size() > 2 || names.get(1).isEmpty()) {
                throw first.unsupported(names.get(names.size() - 1), access);
            }
            return new ConcreteName(List.of(), field, names.get(1), operator, false);
        }
        if (first.byUid || first.end instanceof ToMany) {
            throw overlong();
        }
        request.budget().pathRelations(1);
        ConcreteName second = step(first.path.get(0).target(), first.path, names.get(1), operator, access);
        if (second.end instanceof Field<Object, ?> field && field.kind() != Kind.JSON) {
            if (names.size() > 2) {
                throw second.unsupported(names.get(2), access);
            }
        } else if (names.size() > 2 || !(second.end instanceof ToOne)) {
            throw overlong();
        }
        return second;
    }

    private static ConcreteName step(
            Schema<Object> schema,
            List<Relation<Object, Object>> before,
            String name,
            ConcreteOperator operator,
            Access access) {
        Member<Object> member = Members.find(schema, name, access);
        String beforeUid = member == null ? Affix.UID.removeFrom(name, schema) : null;
        if (beforeUid != null) {
            member = Members.asRelation(Members.find(schema, beforeUid, access));
        }
        if (member == null) {
            throw Members.unknown(schema, name, access);
        }
        Relation<Object, Object> relation = Members.asRelation(member);
        return new ConcreteName(
                relation == null ? before : Lists.plus(before, relation), member, null, operator, beforeUid != null);
    }

    private static Refusal overlong() {
        return new Refusal(
                Problem.Code.INVALID_PATH,
                "A path crosses one to-one relation at most, and then ends at a plain field or a to-one relation.");
    }

    private Refusal unsupported(String spelling, Access access) {
        return Members.unsupported(end.name(), spelling, ConcreteOperator.working(end, access));
    }

    /** Returns what is tested: the field, or the related row's UUID or else its key. */
    Subject subject(Access access) {
        if (onField != null) {
            return onField;
        }
        Relation<Object, Object> relation = path.get(path.size() - 1);
        Field<Object, ?> uuid = Members.key(relation.target(), Trait.UUID_KEY, access);
        return Subject.of(uuid != null ? uuid : Members.keyOf(relation, access));
    }
}
