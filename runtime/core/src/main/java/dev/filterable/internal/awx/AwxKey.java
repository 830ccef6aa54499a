package dev.filterable.internal.awx;

import dev.filterable.Lookup;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.util.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A term's key, taken apart: {@code [or__|chain__][not__]path[__lookup][__int]}.
 *
 * @param names the segments of the path
 * @param lookup the lookup, or null where the key names none
 */
record AwxKey(Prefix prefix, boolean negated, List<String> names, @Nullable Lookup lookup, boolean asInteger) {
    static final String SEPARATOR = "__";

    /** How a term joins the others. */
    enum Prefix {
        NONE(""),
        OR("or__"),
        CHAIN("chain__");

        final String text;

        Prefix(String text) {
            this.text = text;
        }
    }

    static AwxKey parse(String key) {
        if (!key.contains(SEPARATOR)) {
            return new AwxKey(Prefix.NONE, false, List.of(key), null, false);
        }
        boolean asInteger = key.endsWith("__int");
        String rest = asInteger ? Members.without(key, "__int") : key;
        Prefix prefix = Prefix.NONE;
        if (rest.startsWith(Prefix.OR.text)) {
            prefix = Prefix.OR;
        } else if (rest.startsWith(Prefix.CHAIN.text)) {
            prefix = Prefix.CHAIN;
        }
        boolean negated = rest.startsWith("not__", prefix.text.length());
        int start = prefix.text.length() + (negated ? "not__".length() : 0);
        int last = rest.lastIndexOf(SEPARATOR);
        Lookup lookup = last > start ? AwxLookup.spelled(rest.substring(last + SEPARATOR.length())) : null;
        String path = rest.substring(start, lookup == null ? rest.length() : last);
        return new AwxKey(prefix, negated, Lists.split(path, SEPARATOR), lookup, asInteger);
    }

    /** Tells whether it is {@code <path to a relation>__search}. */
    boolean isRelatedSearch() {
        return lookup == null && names.size() > 1 && names.get(names.size() - 1).equals("search");
    }
}
