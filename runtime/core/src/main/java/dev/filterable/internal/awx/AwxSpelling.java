package dev.filterable.internal.awx;

import dev.filterable.Condition;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.Trait;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.term.Term;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.util.Ascii;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.value.Numbers;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.RegexFlags;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Chain;
import dev.filterable.internal.write.tree.PlainValueVisitor;
import dev.filterable.internal.write.tree.Target;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;

/**
 * One term to be written, still without the prefix that joins it to the others.
 *
 * @param names the segments of the path
 * @param relations the relations on the path
 * @param asksForNull whether it is a null test, whose negation never speaks of a shared row
 */
record AwxSpelling(
        List<String> names,
        List<Relation<Object, Object>> relations,
        Lookup lookup,
        String value,
        boolean negated,
        boolean asksForNull) {

    private record LookupValue(Lookup lookup, String value) {}

    static AwxSpelling of(Chain chain, WriteAttempt attempt) {
        Target target = chain.target();
        if (Set.copyOf(target.path()).size() < target.path().size()) {
            throw Unwritable.because("A path may use each relation only once.");
        }
        if (attempt.avoidsFaults()) {
            AwxFaults.refuse(chain, attempt);
        }
        if (target.isRow()) {
            try {
                return endingAt(target.relation(), chain, attempt);
            } catch (Refusal notOnTheRelation) {
                if (target.field() == null) {
                    throw notOnTheRelation;
                }
            }
        }
        return endingAt(target.requireField(), chain, attempt);
    }

    private static AwxSpelling endingAt(Member<Object> end, Chain chain, WriteAttempt attempt) {
        LookupValue test = test(end, chain, attempt);
        if (!AwxLookup.works(end, test.lookup(), attempt.access())) {
            throw Unwritable.notOffered(end, test.lookup());
        }
        Target target = chain.target();
        return new AwxSpelling(
                target.names(end, attempt::nameOf),
                target.path(),
                test.lookup(),
                test.value(),
                chain.negated(),
                chain.check().onNull());
    }

    private static LookupValue test(Member<Object> end, Chain chain, WriteAttempt attempt) {
        ValueCheck check = chain.check();
        if (check.target().key() != null || check.condition() instanceof Condition.AtKey) {
            throw Unwritable.because("A map is one opaque text here, so no path leads to one of its keys.");
        }
        Condition inner = check.inner();
        if (inner == null) {
            return new LookupValue(Lookup.ISNULL, String.valueOf(check.onNull()));
        } else if (!(check.condition() instanceof Condition.In)) {
            chain.requireNullApart();
        }
        return inner.accept(new Lookups(end, chain, attempt));
    }

    /** Of the conditions on a value's text form, the dialect has only substrings and regular expressions. */
    private record Lookups(Member<Object> end, Chain chain, WriteAttempt attempt)
            implements PlainValueVisitor<LookupValue> {
        @Override
        public LookupValue visitIn(Condition.In in) {
            return isOnTextForm() ? otherwise() : oneOf(end, in.values(), chain, attempt);
        }

        @Override
        public LookupValue visitCompare(Condition.Compare compare) {
            return isOnTextForm()
                    ? otherwise()
                    : new LookupValue(compare.comparison().lookup(), Literals.of(compare.operand()));
        }

        @Override
        public LookupValue visitText(Condition.Text text) {
            return isOnDigits() && !isPlainInteger(text.text())
                    ? otherwise()
                    : new LookupValue(lookupOf(text), text.text());
        }

        @Override
        public LookupValue visitWildcard(Condition.Wildcard wildcard) {
            return otherwise();
        }

        @Override
        public LookupValue visitRegex(Condition.Regex regex) {
            if (isOnDigits() && regex.pattern().isEmpty()) {
                return otherwise();
            }
            Condition.Regex written = RegexFlags.overWholeText(regex);
            return new LookupValue(written.ignoreCase() ? Lookup.IREGEX : Lookup.REGEX, written.pattern());
        }

        @Override
        public LookupValue otherwise() {
            throw Unwritable.noOperator();
        }

        private boolean isOnTextForm() {
            return chain.check().condition() instanceof Condition.AsText;
        }

        private boolean isOnDigits() {
            return chain.target().is(Kind.INTEGER);
        }
    }

    private static LookupValue oneOf(Member<Object> end, List<Object> values, Chain chain, WriteAttempt attempt) {
        boolean hasNullWords = end instanceof Relation || end.is(Trait.NULLABLE);
        List<String> items = values.stream().map(Literals::of).toList();
        if (hasNullWords && items.stream().anyMatch(item -> Ascii.isWord(item, "null") || Ascii.isWord(item, "none"))) {
            throw Unwritable.because("On a nullable field, the words null and none mean null.");
        }
        // The original drops or refuses a null among the items, so that is a last resort.
        if (chain.orNull()
                && attempt.lastResorts()
                && !attempt.avoidsFaults()
                && hasNullWords
                && attempt.access().allows(end, Lookup.ISNULL)) {
            return new LookupValue(Lookup.IN, Literals.list(Lists.plus(items, "null")));
        }
        chain.requireNullApart();
        boolean exact =
                items.size() == 1 && (items.get(0).isEmpty() || attempt.access().allows(end, Lookup.EXACT));
        return exact ? new LookupValue(Lookup.EXACT, items.get(0)) : new LookupValue(Lookup.IN, Literals.list(items));
    }

    private static boolean isPlainInteger(String text) {
        return Numbers.isInteger(text) && new BigInteger(text).toString().equals(text);
    }

    private static Lookup lookupOf(Condition.Text text) {
        return switch (text.place()) {
            case WHOLE -> text.ignoreCase() ? Lookup.IEXACT : Lookup.EXACT;
            case START -> text.ignoreCase() ? Lookup.ISTARTSWITH : Lookup.STARTSWITH;
            case END -> text.ignoreCase() ? Lookup.IENDSWITH : Lookup.ENDSWITH;
            case ANYWHERE -> text.ignoreCase() ? Lookup.ICONTAINS : Lookup.CONTAINS;
        };
    }

    /** Returns the path up to its first to-many relation, by which terms share rows; empty if it has none. */
    List<Relation<Object, Object>> sharedPath() {
        return relations.subList(0, Term.of(relations, Filter.always()).firstToMany(0) + 1);
    }

    /** Leaves out {@code __exact} unless the key would then mean something else. */
    Parameter parameter(AwxKey.Prefix prefix, WriteAttempt attempt) {
        String bare = prefix.text + (negated ? "not__" : "") + String.join(AwxKey.SEPARATOR, names);
        AwxKey read = AwxKey.parse(bare);
        if (lookup == Lookup.EXACT
                && read.equals(new AwxKey(prefix, negated, names, null, false))
                && !read.isRelatedSearch()
                && !AwxParser.RESERVED.contains(bare)
                // Later releases of the original reserve this key too.
                && !bare.equals("validate")
                && !attempt.isOwnParameter(bare)) {
            return new Parameter(bare, value);
        }
        String key = bare + AwxKey.SEPARATOR + AwxLookup.spelling(lookup);
        if (!AwxKey.parse(key).equals(new AwxKey(prefix, negated, names, lookup, false))) {
            throw new Unwritable(String.join(".", names), "The dialect reads the key '" + key + "' as something else.");
        }
        return new Parameter(key, value);
    }
}
