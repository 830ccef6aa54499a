package dev.filterable.internal.manageiq;

import dev.filterable.Condition;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.Trait;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Refuses the filters that the real ManageIQ misreads. */
final class ManageIqFaults {
    private static final String OFFER_REGEX = " Offer regular expressions on the field, and one is written instead.";
    private static final Pattern COLUMN_REFERENCE = Pattern.compile("([A-Z][A-Za-z0-9:]*)(?:\\.[a-z_.]+)?-[a-z]\\w*");
    private static final int MOST_DIGITS = 18;

    private ManageIqFaults() {}

    static void refuse(ValueCheck check, WriteAttempt attempt) {
        Condition inner = check.inner();
        List<Relation<Object, Object>> path = check.target().path();
        boolean wildcard = isSpelledWithWildcards(inner);
        if ((wildcard || inner instanceof Condition.Regex) && path.stream().anyMatch(ToMany.class::isInstance)) {
            throw attempt.fault("does not test a pattern against the rows of a to-many association.");
        } else if (wildcard && check.target().requireField().kind() == Kind.TEXT) {
            throw attempt.fault("does not let a wildcard match a line break." + OFFER_REGEX);
        } else if (!path.isEmpty()
                && isCount(check.target().requireField(), attempt)
                && holdsOnZero(check) != check.onNull()) {
            throw attempt.fault("takes a count for 0 where there is no related row.");
        }
        check.operands().forEach(operand -> refuseOperand(operand, inner, attempt));
    }

    private static boolean isSpelledWithWildcards(@Nullable Condition condition) {
        return condition instanceof Condition.Text || condition instanceof Condition.Wildcard;
    }

    private static boolean isCount(Field<Object, ?> field, WriteAttempt attempt) {
        return field.kind() == Kind.INTEGER
                && (field.is(Trait.COMPUTED) || attempt.nameOf(field).startsWith("v_total_"));
    }

    private static boolean holdsOnZero(ValueCheck check) {
        Object zero = Literals.sample(check.target().requireField().type());
        return (check.condition() == null || check.condition().matcher().test(zero)) != check.negated();
    }

    private static void refuseOperand(Object operand, @Nullable Condition condition, WriteAttempt attempt) {
        if (operand instanceof String text && text.contains("\n")) {
            throw attempt.fault("reads only the first line of a filter." + OFFER_REGEX);
        } else if (operand instanceof String text && mayNameAColumn(text, attempt)) {
            throw attempt.fault("takes a value of the form Model-column for a reference to that column." + OFFER_REGEX);
        } else if (operand instanceof Instant moment
                && !Literals.isWhole(moment, ChronoUnit.MICROS)
                && !isAbove(condition)) {
            throw attempt.fault("cuts a time to microseconds.");
        } else if (operand instanceof BigDecimal number
                && number.stripTrailingZeros().scale() > 0) {
            throw attempt.fault("rounds a decimal to the scale of its column before it compares.");
        } else if ((operand instanceof Long || operand instanceof BigInteger)
                && new BigDecimal(operand.toString()).precision() > MOST_DIGITS) {
            throw attempt.fault("fails on an integer of more than " + MOST_DIGITS + " digits.");
        }
    }

    /** Cutting the bound of "after" changes nothing, since the stored times are cut as well. */
    private static boolean isAbove(@Nullable Condition condition) {
        return condition instanceof Condition.Compare compare && compare.comparison() == Condition.Comparison.GT;
    }

    /** The product's models are not known here, so for the product itself any name may be one. */
    private static boolean mayNameAColumn(String text, WriteAttempt attempt) {
        Matcher reference = COLUMN_REFERENCE.matcher(text);
        return reference.matches()
                && (attempt.isForRealProduct()
                        || reference.group(1).equals(attempt.schema().name()));
    }

    /** The original joins a table once, however many associations lead to it. */
    static void refuseSharedJoins(Node filter, WriteAttempt attempt) {
        Map<Schema<?>, Relation<?, ?>> byTable = new HashMap<>();
        for (ValueCheck check : filter.checks()) {
            if (!check.target().path().isEmpty()) {
                Relation<Object, Object> association = check.target().path().get(0);
                Relation<?, ?> other = byTable.put(association.target().whole(), association);
                if (other != null && other != association) {
                    throw new Unwritable(
                            filter,
                            attempt.product() + " reads one joined row for both '" + other + "' and '" + association
                                    + "'. Send one request for each.");
                }
            }
        }
    }

    /** Beside a pattern and an "or", the original evaluates the other filters by looser rules. */
    static boolean mixesPatternsWithOr(List<String> filters) {
        List<ManageIqFilter> parsed =
                filters.stream().map(ManageIqFilter::parse).toList();
        long patterns = parsed.stream().filter(ManageIqFaults::isPattern).count();
        return parsed.stream().anyMatch(ManageIqFilter::alternative) && patterns > 0 && patterns < filters.size();
    }

    static boolean isPattern(ManageIqFilter parsed) {
        boolean takesWildcards =
                parsed.operator() == ManageIqOperator.EQUAL || parsed.operator() == ManageIqOperator.NOT_EQUAL;
        return parsed.operator().needs() == Lookup.REGEX
                || (takesWildcards && ManageIqValueSpelling.hasWildcard(parsed.value()));
    }
}
