package dev.filterable.internal.term;

import dev.filterable.Kind;
import dev.filterable.Member;
import dev.filterable.Problem;
import dev.filterable.Relation;
import dev.filterable.Sort;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Subject;
import java.util.ArrayList;
import java.util.List;

/** Makes order keys from resolved paths. */
public final class Orders {
    private Orders() {}

    public static Sort<Object> key(
            List<Relation<Object, Object>> path, Subject subject, boolean descending, Sort.Basis basis) {
        List<ToOne<?, ?>> steps = new ArrayList<>(path.size());
        for (Relation<Object, Object> relation : path) {
            if (!(relation instanceof ToOne<Object, Object> toOne) || relation.is(Trait.UNSORTABLE)) {
                throw unsortable(relation);
            }
            steps.add(toOne);
        }
        if (subject.kind() == Kind.JSON || subject.field().is(Trait.UNSORTABLE)) {
            throw unsortable(subject.field());
        }
        return new Sort<>(steps, subject.field(), descending, basis, subject.custom());
    }

    public static Refusal unsortable(Member<?> member) {
        String reason = member instanceof ToMany ? "it leads to many rows" : "it is not sortable";
        return new Refusal(
                Problem.Code.INVALID_ORDER_FIELD,
                "Rows cannot be ordered by '" + member + "': " + reason + ". Name a plain field.");
    }

    /** Drops the minus that asks for descending order, if there is one. */
    public static String withoutMinus(String item) {
        String name = item.startsWith("-") ? item.substring(1) : item;
        if (name.isEmpty()) {
            throw Refusal.expected(
                    Problem.Code.INVALID_ORDER_SYNTAX, "a field name, with - before it for descending", item);
        }
        return name;
    }
}
