package dev.filterable.internal.nautobot;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Condition.Nesting;
import dev.filterable.Condition.Place;
import dev.filterable.Condition.TextForm;
import dev.filterable.internal.write.rewrite.IpRewrites;
import dev.filterable.internal.write.spelling.RegexFlags;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The lookups that say a condition on a network or a host. The caller keeps those that the field takes. */
final class NautobotAddressSpelling {
    private NautobotAddressSpelling() {}

    /** Returns each lookup with its values, the plainest first. */
    static Map<NautobotLookup, List<String>> of(Condition condition) {
        Map<NautobotLookup, List<String>> spellings = new LinkedHashMap<>();
        BiConsumer<NautobotLookup, Object> add = (lookup, value) -> spellings.put(lookup, List.of(value.toString()));
        if (condition instanceof Condition.In in) {
            List<String> values = in.values().stream().map(Object::toString).toList();
            spellings.put(NautobotLookup.BARE, values);
            spellings.put(NautobotLookup.EXACT, values);
        } else if (condition instanceof Condition.AddressBetween range) {
            addressIn(IpRewrites.asBlock(range), add);
        } else if (condition instanceof Condition.Block nested) {
            add.accept(lookupOf(nested.nesting()), nested.block());
            if (nested.nesting() == Nesting.COVERS_OR_SAME
                    && nested.block().equals(nested.block().address())) {
                add.accept(NautobotLookup.NET_HOST, nested.block().addressText());
            }
        } else if (condition instanceof Condition.AsText text && text.form() == TextForm.ADDRESS) {
            onText(text.condition(), add);
        }
        return spellings;
    }

    private static void addressIn(@Nullable Cidr block, BiConsumer<NautobotLookup, Object> add) {
        if (block == null) {
            return;
        } else if (block.equals(block.address())) {
            add.accept(NautobotLookup.BARE, block.addressText());
        } else if (block.prefixLength() == 0) {
            add.accept(NautobotLookup.FAMILY, block.family());
        }
        add.accept(NautobotLookup.NET_HOST_CONTAINED, block);
        add.accept(NautobotLookup.NET_IN, block);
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

    private static void onText(Condition condition, BiConsumer<NautobotLookup, Object> add) {
        if (condition instanceof Condition.Text text && text.place() == Place.START) {
            add.accept(text.ignoreCase() ? NautobotLookup.ISTARTSWITH : NautobotLookup.STARTSWITH, text.text());
        } else if (condition instanceof Condition.Text text && text.place() == Place.END) {
            add.accept(text.ignoreCase() ? NautobotLookup.IENDSWITH : NautobotLookup.ENDSWITH, text.text());
        } else if (condition instanceof Condition.Regex regex) {
            Condition.Regex written = RegexFlags.overWholeText(regex);
            add.accept(written.ignoreCase() ? NautobotLookup.IREGEX : NautobotLookup.REGEX, written.pattern());
        }
    }
}
