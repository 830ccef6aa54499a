package dev.filterable;

import org.jspecify.annotations.Nullable;

/**
 * Computes a result from a {@link Condition}, with one method for each kind. Pass it to {@link Condition#accept}.
 *
 * <p>No method has a default, so when a release adds a kind of condition, your back end stops compiling and cannot
 * return wrong rows for it.
 *
 * @param <R> the type of the result
 */
@Experimental
public interface ConditionVisitor<R extends @Nullable Object> {
    /** Visits a test for null. */
    R visitIsNull(Condition.IsNull isNull);

    /** Visits a test for equality with one of several values. */
    R visitIn(Condition.In in);

    /** Visits a comparison with one operand. */
    R visitCompare(Condition.Compare compare);

    /** Visits a search for plain text. */
    R visitText(Condition.Text text);

    /** Visits a pattern with wildcards. */
    R visitWildcard(Condition.Wildcard wildcard);

    /** Visits a regular expression. */
    R visitRegex(Condition.Regex regex);

    /** Visits a condition on the text form of a value. */
    R visitAsText(Condition.AsText asText);

    /** Visits a range of addresses. */
    R visitAddressBetween(Condition.AddressBetween range);

    /** Visits a range of prefix lengths. */
    R visitPrefixBetween(Condition.PrefixBetween range);

    /** Visits a comparison with a block of addresses. */
    R visitBlock(Condition.Block block);

    /** Visits a condition on one entry of a map. */
    R visitAtKey(Condition.AtKey atKey);

    /** Visits a test for a missing or null entry of a map. */
    R visitNoValueAt(Condition.NoValueAt noValueAt);
}
