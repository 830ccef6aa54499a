package dev.filterable.tck.internal.rules;

/**
 * One rule of a specification.
 *
 * @param advice whether the whole rule is only our decision
 * @param needs what a collection must have for an any-data run to check the rule
 * @param text the rule as the specification words it, in Markdown
 */
public record Rule(String id, String summary, boolean advice, Need needs, String text) {}
