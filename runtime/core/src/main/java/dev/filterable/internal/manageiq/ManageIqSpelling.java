package dev.filterable.internal.manageiq;

import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.Condition.Place;
import dev.filterable.Condition.TextForm;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Quirk;
import dev.filterable.ToOne;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.RegexFlags;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Chain;
import dev.filterable.internal.write.tree.Junction;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.SomeRelatedRow;
import dev.filterable.internal.write.tree.Target;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Spells one {@code filter[]}, without the prefix {@code or}. */
final class ManageIqSpelling {
    private ManageIqSpelling() {}

    static String of(Node node, WriteAttempt attempt) {
        if (node instanceof SomeRelatedRow some) {
            if (some.negated()) {
                throw Unwritable.because("A filter on an association asks for some related row, never for none.");
            }
            return of(some.inner(), attempt);
        } else if (node instanceof Junction junction) {
            return wholeDay(junction, attempt);
        }
        ValueCheck check =
                node instanceof ValueCheck plain ? plain : Chain.of(node).check();
        String test = test(check);
        if (attempt.avoidsFaults()) {
            ManageIqFaults.refuse(check, attempt);
        }
        String filter = onAttribute(check.target(), test, attempt);
        return isInMegabytes(check, attempt) ? filter + ".megabytes" : filter;
    }

    private static boolean isInMegabytes(ValueCheck check, WriteAttempt attempt) {
        if (check.isNullTest() || !attempt.has(check.target().requireField(), Quirk.IN_MEGABYTES)) {
            return false;
        } else if (check.operands().size() != 1 || !(check.operands().get(0) instanceof Long)) {
            throw Unwritable.because("A size in megabytes must be one whole number.");
        }
        return true;
    }

    /** A bare date is the one filter that has two ends, so only it can say a range among alternatives. */
    private static String wholeDay(Junction junction, WriteAttempt attempt) {
        List<Node> ends = junction.conjuncts();
        if (ends.size() == 2
                && ends.get(0) instanceof ValueCheck from
                && ends.get(1) instanceof ValueCheck to
                && from.target().equals(to.target())
                && !from.onNull()
                && boundOf(from, Comparison.GTE) instanceof Instant start
                && Literals.isWhole(start, ChronoUnit.DAYS)
                && boundOf(to, Comparison.LT) instanceof Instant end
                && Duration.between(start, end).equals(Duration.ofDays(1))) {
            return onAttribute(from.target(), "=" + dayOf(start), attempt);
        }
        throw Unwritable.because("A filter tests one attribute once.");
    }

    private static @Nullable Object boundOf(ValueCheck check, Comparison comparison) {
        return !check.negated()
                        && check.condition() instanceof Condition.Compare bound
                        && bound.comparison() == comparison
                ? bound.operand()
                : null;
    }

    private static String dayOf(Instant moment) {
        String text = Literals.withNanos(moment);
        return text.substring(0, text.indexOf('T'));
    }

    private static String onAttribute(Target target, String test, WriteAttempt attempt) {
        Field<Object, ?> field = target.requireField();
        // In the original, an association has a key column only if the key is on this side.
        if (target.isRow() && target.relation() instanceof ToOne && !attempt.avoidsFaults()) {
            try {
                confirm(String.join(".", target.names(target.relation())) + "_id", test, target, attempt);
                return String.join(".", target.names(target.relation(), attempt::nameOf)) + "_id" + test;
            } catch (Refusal notAsKeyColumn) {
                // The related row's own key may offer what the relation does not.
            }
        }
        if (target.path().size() > 1) {
            throw Unwritable.because("A path crosses at most one association.");
        }
        confirm(String.join(".", target.names(field)), test, target, attempt);
        return String.join(".", target.names(field, attempt::nameOf)) + test;
    }

    /** Has the parser check the name, the operator and the lookups that the value needs. */
    private static void confirm(String path, String test, Target target, WriteAttempt attempt) {
        ManageIqFilter filter = ManageIqFilter.parse(path + test);
        ManageIqAttribute attribute = ManageIqAttribute.resolve(filter.path(), attempt.request());
        if (!filter.path().equals(path)
                || !attribute.path().equals(target.path())
                || attribute.field() != target.field()) {
            throw Unwritable.misread(path);
        }
        ManageIqPredicate.term(filter, attempt.request());
    }

    /** Returns the operator and the value. */
    private static String test(ValueCheck check) {
        Kind kind = check.target().requireField().kind();
        if (kind == Kind.JSON) {
            throw Unwritable.because("A map of custom fields cannot be filtered, whole or by key.");
        } else if (check.isNullTest()) {
            return check.onNull() ? "=nil" : "!=nil";
        } else if (check.condition() instanceof Condition.AsText text
                && (text.form() != TextForm.WHOLE || kind == Kind.INTEGER)) {
            throw Unwritable.noOperator();
        }
        Condition condition = Objects.requireNonNull(check.inner());
        if (!(condition instanceof Condition.In || condition instanceof Condition.Compare)) {
            String pattern = pattern(condition, check.negated());
            if (check.onNull() != (condition.matcher().test("") != check.negated())) {
                throw Unwritable.because("A pattern reads null as the empty text.");
            }
            return pattern;
        } else if (check.onNull()) {
            throw Unwritable.because("Comparisons drop the rows with null, and so does !=.");
        }
        boolean quoted = ManageIqOperator.isTextLike(kind);
        if (condition instanceof Condition.In in) {
            return equality(in.values().stream().map(Literals::withNanos).toList(), check.negated(), quoted);
        } else if (check.negated()) {
            throw Unwritable.noOperator();
        }
        return comparison((Condition.Compare) condition, quoted);
    }

    private static String equality(List<String> values, boolean negated, boolean quoted) {
        if (values.size() == 1) {
            String value = values.get(0);
            return (negated ? "!=" : "=") + (hasWildcard(value) ? "=" : "") + (quoted ? quoted(value) : value);
        } else if (negated) {
            throw Unwritable.because("Only = takes a list.");
        } else if (values.stream().anyMatch(ManageIqSpelling::hasWildcard)) {
            throw Unwritable.because("A list cannot hold % or *.");
        }
        // Empty items at the end would be dropped.
        List<String> items = new ArrayList<>(new LinkedHashSet<>(values));
        items.sort(Comparator.comparing(item -> !item.isEmpty()));
        return items.size() == 1 ? equality(items, false, quoted) : "=[" + Literals.list(items) + "]";
    }

    private static String comparison(Condition.Compare compare, boolean quoted) {
        String value = Literals.withNanos(compare.operand());
        // After a bare date means after that day has ended.
        if (compare.comparison() == Comparison.GT
                && compare.operand() instanceof Instant moment
                && value.endsWith("T23:59:59.999999999Z")) {
            return ">" + dayOf(moment);
        }
        String symbol =
                switch (compare.comparison()) {
                    case GT -> ">";
                    case GTE -> ">=";
                    case LT -> "<";
                    case LTE -> "<=";
                };
        return symbol + (quoted ? quoted(value) : value);
    }

    private static String pattern(Condition condition, boolean negated) {
        if (condition instanceof Condition.Regex regex) {
            Condition.Regex written = RegexFlags.overLines(regex);
            String flag = written.ignoreCase() ? "i" : written.dotAll() ? "m" : "";
            return (negated ? "!~/" : "=~/") + written.pattern() + "/" + flag;
        }
        List<String> parts = wildcardParts(condition);
        if (parts.stream().anyMatch(ManageIqSpelling::hasWildcard)) {
            throw Unwritable.because("In a pattern, % and * are always wildcards.");
        }
        return (negated ? "!=" : "=") + quoted(String.join("%", parts));
    }

    private static List<String> wildcardParts(Condition condition) {
        if (condition instanceof Condition.Wildcard wildcard) {
            return wildcard.parts();
        } else if (condition instanceof Condition.Text text) {
            if (text.ignoreCase() || text.place() == Place.WHOLE) {
                throw Unwritable.because("Only a regular expression can ignore case, and the field must offer that.");
            }
            return text.place() == Place.ANYWHERE
                    ? List.of("", text.text(), "")
                    : text.place() == Place.START ? List.of(text.text(), "") : List.of("", text.text());
        }
        throw Unwritable.because("Addresses and networks are plain text here.");
    }

    static boolean hasWildcard(String text) {
        return text.indexOf('%') >= 0 || text.indexOf('*') >= 0;
    }

    /** Only the outer pair of quotes is taken off, so nothing inside needs an escape. */
    private static String quoted(String text) {
        return "'" + text + "'";
    }
}
