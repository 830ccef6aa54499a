package dev.filterable.internal.nautobot;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Condition.Nesting;
import dev.filterable.Condition.TextForm;
import dev.filterable.internal.write.rewrite.IpRewrites;
import dev.filterable.internal.write.spelling.RegexFlags;
import dev.filterable.internal.write.tree.AddressVisitor;
import dev.filterable.internal.write.tree.PlainValueVisitor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The lookups that say a condition on a network or a host. The caller keeps those that the field takes. */
final class NautobotAddressSpelling implements AddressVisitor<Map<NautobotLookup, List<String>>> {
    private NautobotAddressSpelling() {}

    /** Returns each lookup with its values, the plainest first. */
    static Map<NautobotLookup, List<String>> of(Condition condition) {
        return condition.accept(new NautobotAddressSpelling());
    }

    @Override
    public Map<NautobotLookup, List<String>> visitIn(Condition.In in) {
        List<String> values = in.values().stream().map(Object::toString).toList();
        Map<NautobotLookup, List<String>> spellings = new LinkedHashMap<>();
        spellings.put(NautobotLookup.BARE, values);
        spellings.put(NautobotLookup.EXACT, values);
        return spellings;
    }

    @Override
    public Map<NautobotLookup, List<String>> visitAddressBetween(Condition.AddressBetween range) {
        Cidr block = IpRewrites.asBlock(range);
        if (block == null) {
            return Map.of();
        }
        Map<NautobotLookup, List<String>> spellings = new LinkedHashMap<>();
        if (block.equals(block.address())) {
            spellings.putAll(one(NautobotLookup.BARE, block.addressText()));
        } else if (block.prefixLength() == 0) {
            spellings.putAll(one(NautobotLookup.FAMILY, block.family()));
        }
        spellings.putAll(one(NautobotLookup.NET_HOST_CONTAINED, block));
        spellings.putAll(one(NautobotLookup.NET_IN, block));
        return spellings;
    }

    @Override
    public Map<NautobotLookup, List<String>> visitBlock(Condition.Block block) {
        Cidr operand = block.block();
        Map<NautobotLookup, List<String>> spellings = new LinkedHashMap<>(one(lookupOf(block.nesting()), operand));
        if (block.nesting() == Nesting.COVERS_OR_SAME && operand.equals(operand.address())) {
            spellings.putAll(one(NautobotLookup.NET_HOST, operand.addressText()));
        }
        return spellings;
    }

    @Override
    public Map<NautobotLookup, List<String>> visitAsText(Condition.AsText asText) {
        return asText.form() == TextForm.ADDRESS ? asText.condition().accept(new OnAddressText()) : Map.of();
    }

    @Override
    public Map<NautobotLookup, List<String>> visitPrefixBetween(Condition.PrefixBetween range) {
        return Map.of();
    }

    @Override
    public Map<NautobotLookup, List<String>> otherwise() {
        return Map.of();
    }

    private static Map<NautobotLookup, List<String>> one(NautobotLookup lookup, Object value) {
        return Map.of(lookup, List.of(value.toString()));
    }

    private static NautobotLookup lookupOf(Nesting nesting) {
        return switch (nesting) {
            case INSIDE -> NautobotLookup.NET_CONTAINED;
            case INSIDE_OR_SAME -> NautobotLookup.NET_CONTAINED_OR_EQUAL;
            case SAME -> NautobotLookup.NET_EQUALS;
            case COVERS_OR_SAME -> NautobotLookup.NET_CONTAINS_OR_EQUALS;
            case COVERS -> NautobotLookup.NET_CONTAINS;
        };
    }

    private static final class OnAddressText implements PlainValueVisitor<Map<NautobotLookup, List<String>>> {
        @Override
        public Map<NautobotLookup, List<String>> visitText(Condition.Text text) {
            return switch (text.place()) {
                case START ->
                    one(text.ignoreCase() ? NautobotLookup.ISTARTSWITH : NautobotLookup.STARTSWITH, text.text());
                case END -> one(text.ignoreCase() ? NautobotLookup.IENDSWITH : NautobotLookup.ENDSWITH, text.text());
                case WHOLE, ANYWHERE -> Map.of();
            };
        }

        @Override
        public Map<NautobotLookup, List<String>> visitRegex(Condition.Regex regex) {
            Condition.Regex written = RegexFlags.overWholeText(regex);
            return one(written.ignoreCase() ? NautobotLookup.IREGEX : NautobotLookup.REGEX, written.pattern());
        }

        @Override
        public Map<NautobotLookup, List<String>> visitIn(Condition.In in) {
            return Map.of();
        }

        @Override
        public Map<NautobotLookup, List<String>> visitCompare(Condition.Compare compare) {
            return Map.of();
        }

        @Override
        public Map<NautobotLookup, List<String>> visitWildcard(Condition.Wildcard wildcard) {
            return Map.of();
        }

        @Override
        public Map<NautobotLookup, List<String>> otherwise() {
            return Map.of();
        }
    }
}
