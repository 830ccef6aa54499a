package dev.filterable.internal.nautobot;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Condition.Nesting;
import dev.filterable.Condition.Place;
import dev.filterable.Filter;
import dev.filterable.internal.limit.Budget;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.value.Values;
import java.util.List;

/** The lookups on networks and hosts. */
final class NautobotAddresses {
    private NautobotAddresses() {}

    static Filter<Object> test(Subject subject, NautobotLookup lookup, String value, Budget budget) {
        if (lookup != NautobotLookup.NET_IN) {
            return subject.matches(condition(lookup, value, budget));
        }
        List<String> blocks = Lists.split(value);
        // Each further block is a range of its own in the tree, unlike the items of a list of values.
        budget.predicates(blocks.size() - 1);
        return Filter.anyOf(blocks.stream()
                .map(block -> subject.matches(addressIn(Values.cidr(block))))
                .toList());
    }

    private static Condition condition(NautobotLookup lookup, String value, Budget budget) {
        return switch (lookup) {
            case STARTSWITH -> onText(new Condition.Text(Place.START, value, false));
            case ISTARTSWITH -> onText(new Condition.Text(Place.START, value, true));
            case ENDSWITH -> onText(new Condition.Text(Place.END, value, false));
            case IENDSWITH -> onText(new Condition.Text(Place.END, value, true));
            case REGEX, IREGEX -> onText(Values.regex(value, lookup == NautobotLookup.IREGEX, true, false, budget));
            case FAMILY -> addressIn(Values.family(value));
            case NET_CONTAINED -> new Condition.Block(Nesting.INSIDE, Values.cidr(value));
            case NET_CONTAINED_OR_EQUAL -> new Condition.Block(Nesting.INSIDE_OR_SAME, Values.cidr(value));
            case NET_CONTAINS -> new Condition.Block(Nesting.COVERS, Values.cidr(value));
            case NET_CONTAINS_OR_EQUALS -> new Condition.Block(Nesting.COVERS_OR_SAME, Values.cidr(value));
            case NET_EQUALS -> new Condition.Block(Nesting.SAME, Values.cidr(value));
            case NET_HOST ->
                new Condition.Block(Nesting.COVERS_OR_SAME, Values.cidr(value).address());
            case NET_HOST_CONTAINED -> addressIn(Values.cidr(value));
            default ->
                value.indexOf('/') < 0 ? addressIn(Values.cidr(value)) : new Condition.In(List.of(Values.cidr(value)));
        };
    }

    private static Condition onText(Condition condition) {
        return new Condition.AsText(Condition.TextForm.ADDRESS, condition);
    }

    private static Condition addressIn(Cidr block) {
        return new Condition.AddressBetween(block.block(), block.lastAddress());
    }
}
