package dev.filterable.tck.internal.rules;

/**
 * One rule of a specification.
 *
 * @param advice whether the whole rule is only our decision
 * @param original how the original product breaks its own manual here, or empty
 * @param text the rule as the specification words it, in Markdown
 */
public record Rule(String id, String summary, boolean advice, String original, String text) {}
