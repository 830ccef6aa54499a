package dev.filterable.internal.value;

/**
 * An operand that its field cannot hold, such as 300 for a byte. No row equals it, and it compares as the nearest
 * value does.
 *
 * @param nearest the value next to it that the field can hold
 * @param above whether the operand lies above that value
 */
public record NearestValue(Object nearest, boolean above) {}
