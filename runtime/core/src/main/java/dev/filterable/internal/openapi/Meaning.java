package dev.filterable.internal.openapi;

import dev.filterable.Lookup;

/**
 * What a value must be like to pass a lookup, in the words of a description.
 *
 * @param verb how the sentence begins
 * @param negatedVerb how it begins for the lookup's negation
 * @param rest the rest of it, in which {@code %s} stands for what the caller sends
 */
public record Meaning(String verb, String negatedVerb, String rest) {
    private static final String IGNORING_CASE = "the %s, ignoring case.";

    public static Meaning of(Lookup lookup) {
        return switch (lookup) {
            case EXACT -> new Meaning("equals", "does not equal", "the value.");
            case IEXACT -> new Meaning("equals", "does not equal", IGNORING_CASE);
            case IN -> new Meaning("equals one", "equals none", "of the values.");
            case ISNULL -> new Meaning("is null", "is not null", "(`true`), or is not (`false`).");
            case CONTAINS -> new Meaning("contains", "does not contain", "the %s.");
            case ICONTAINS -> new Meaning("contains", "does not contain", IGNORING_CASE);
            case STARTSWITH -> new Meaning("starts with", "does not start with", "the %s.");
            case ISTARTSWITH -> new Meaning("starts with", "does not start with", IGNORING_CASE);
            case ENDSWITH -> new Meaning("ends with", "does not end with", "the %s.");
            case IENDSWITH -> new Meaning("ends with", "does not end with", IGNORING_CASE);
            case REGEX -> new Meaning("has a match", "has no match", "of the regular expression.");
            case IREGEX -> new Meaning("has a match", "has no match", "of the regular expression, ignoring case.");
            case GT -> new Meaning("is", "is not", "greater than the value.");
            case GTE -> new Meaning("is", "is not", "at least the value.");
            case LT -> new Meaning("is", "is not", "less than the value.");
            case LTE -> new Meaning("is", "is not", "at most the value.");
            case FAMILY -> new Meaning("is", "is not", "IPv4 (`4`) or IPv6 (`6`).");
            case NET_CONTAINED -> new Meaning("lies", "does not lie", "inside the block.");
            case NET_CONTAINS -> new Meaning("covers", "does not cover", "the block or address.");
        };
    }

    /** Returns the meaning of the lookup's negation if {@code negated} is true, and otherwise this one. */
    public Meaning negatedIf(boolean negated) {
        return negated ? new Meaning(negatedVerb, verb, rest) : this;
    }

    /** Returns this meaning for a number that is searched as its digits. */
    public Meaning onDigits() {
        return new Meaning(verb, negatedVerb, rest.replace("%s", "digits"));
    }

    /** Returns the sentence about a subject, such as "The `id` of the related row". */
    public String about(String subject) {
        return subject + " " + verb + " " + rest.replace("%s", "text");
    }

    /** Returns the sentence with no subject, for a parameter whose name is the subject. */
    public String sentence() {
        return Character.toUpperCase(verb.charAt(0)) + verb.substring(1) + " " + rest.replace("%s", "text");
    }
}
