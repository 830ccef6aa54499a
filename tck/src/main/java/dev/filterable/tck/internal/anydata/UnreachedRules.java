package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.rules.Need;
import dev.filterable.tck.internal.rules.Rule;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Tells why no check reached a rule.
 *
 * @param shown the fields that the rows show
 * @param filterable those that the server filters by
 * @param outOfBudget those that the run had no requests left for
 */
record UnreachedRules(List<Field> shown, List<Field> filterable, List<Field> outOfBudget) {
    static final String OUT_OF_BUDGET = "Out of budget: the run ended before it got here. Raise --budget.";

    String reason(Rule rule) {
        Need need = rule.needs();
        if (need == Need.FIXTURE) {
            return "Not reachable: this collection does not show what the rule is about. Fixture mode checks it.";
        }
        if (need == Need.SECRET) {
            return "Not reachable: name a field under 'secret' in a --profile to check this rule.";
        }
        List<Field> candidates = meeting(need, shown);
        if (candidates.isEmpty()) {
            return "No such type here: the rule needs " + need.description() + ", and the rows show none.";
        }
        if (!meeting(need, filterable).isEmpty()) {
            return "Not reachable: with these filters and these rows, no request would tell a right answer from a wrong one.";
        }
        return meeting(need, outOfBudget).isEmpty()
                ? "Not reachable: the kit found no filter for " + listed(candidates) + "."
                : OUT_OF_BUDGET;
    }

    private static List<Field> meeting(Need need, List<Field> fields) {
        return fields.stream().filter(field -> meets(need, field)).toList();
    }

    private static boolean meets(Need need, Field field) {
        Type type = field.type();
        boolean related = field.is(Trait.RELATION) || (field.depth() > 0 && !field.is(Trait.CUSTOM));
        return switch (need) {
            case ANY, SECRET, FIXTURE -> true;
            case RELATION -> related;
            case MANY -> field.is(Trait.MANY);
            case CUSTOM -> field.is(Trait.CUSTOM);
            case JSON -> type == Type.JSON;
            case NUMBER -> field.isOwn() && type.isNumber();
            case IP -> field.isOwn() && type.isIp();
            case TEXT, ENUM, INTEGER, BOOLEAN, UUID, DATE, INSTANT ->
                field.isOwn() && type.name().equals(need.name());
        };
    }

    static String listed(List<Field> fields) {
        return fields.stream().map(Field::member).distinct().collect(Collectors.joining(", "));
    }
}
