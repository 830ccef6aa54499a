package dev.filterable.internal.limit;

import dev.filterable.Limits;
import dev.filterable.Limits.Limit;
import dev.filterable.Problem;
import dev.filterable.dialect.Refusal;

/** What one request has used of its limits. */
public final class Budget {
    /** A pattern's repeats may expand it to this many times the longest pattern. */
    private static final int REGEX_EXPANSION = 2;

    /** All of a request's patterns together may expand to this many times the longest pattern. */
    private static final int REGEX_EXPANSION_IN_ALL = 20;

    /** Sharing related rows across alternatives repeats terms, once for each relation of a path in the usual case. */
    private static final int COPIES_OF_A_TERM = 8;

    private final Limits limits;
    private int predicates;
    private int listValues;
    private int copies;
    private long regexSteps;

    public Budget(Limits limits) {
        this.limits = limits;
    }

    public void queryLength(int length) {
        require(Limit.QUERY_LENGTH, length, "characters of query string");
    }

    public void predicate() {
        predicates(1);
    }

    public void predicates(int count) {
        predicates += count;
        require(Limit.PREDICATES, predicates, "predicates in one request");
    }

    /** Checks the size of a filter that may use a predicate more than once. */
    public void predicatesInFilter(long count) {
        require(Limit.PREDICATES, count, "predicates in one request");
    }

    public void orderKeys(int count) {
        require(Limit.PREDICATES, count, "order keys");
    }

    public void listValues(int count) {
        listValues += count;
        require(Limit.LIST_VALUES, listValues, "list values in one request");
    }

    public void nesting(int depth) {
        require(Limit.NESTING, depth, "levels of parentheses");
    }

    public void pathRelations(int count) {
        require(Limit.PATH_RELATIONS, count, "relations in one path");
    }

    public void numberDigits(long count) {
        require(Limit.NUMBER_DIGITS, count, "digits in a number, with its exponent written out");
    }

    public void regexLength(int length) {
        require(Limit.REGEX_LENGTH, length, "characters of regular expression");
    }

    public void regexSteps(long steps) {
        regexSteps += steps;
        long longest = limits.get(Limit.REGEX_LENGTH);
        if (steps > longest * REGEX_EXPANSION) {
            throw exceeded(
                    Limit.REGEX_LENGTH,
                    longest * REGEX_EXPANSION,
                    "steps in a regular expression with its repeats written out");
        }
        if (regexSteps > longest * REGEX_EXPANSION_IN_ALL) {
            throw exceeded(
                    Limit.REGEX_LENGTH, longest * REGEX_EXPANSION_IN_ALL, "steps in all regular expressions together");
        }
    }

    public void copyOfTerm() {
        long most = (long) limits.get(Limit.PREDICATES) * COPIES_OF_A_TERM;
        if (++copies > most) {
            throw exceeded(Limit.PREDICATES, most, "tests once related rows are shared among the alternatives");
        }
    }

    private void require(Limit limit, long used, String unit) {
        if (used > limits.get(limit)) {
            throw exceeded(limit, limits.get(limit), unit);
        }
    }

    private static Refusal exceeded(Limit limit, long most, String unit) {
        return new Refusal(
                Problem.Code.LIMIT_EXCEEDED,
                "The limit " + limit + " allows at most " + most + " " + unit + ". Send a smaller request.");
    }
}
