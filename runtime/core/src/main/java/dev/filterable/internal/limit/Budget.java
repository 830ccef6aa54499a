package dev.filterable.internal.limit;

import dev.filterable.Filter;
import dev.filterable.Limits;
import dev.filterable.Limits.Limit;
import dev.filterable.Problem;
import dev.filterable.dialect.Refusal;
import org.jspecify.annotations.Nullable;

/** What one request has used of its limits. */
public final class Budget {
    /** A pattern's repeats may expand it to this many times the longest pattern. */
    private static final int REGEX_EXPANSION = 2;

    /** All of a request's patterns together may expand to this many times the longest pattern. */
    private static final int REGEX_EXPANSION_IN_ALL = 20;

    /** Sharing related rows across alternatives repeats terms, once for each relation of a path in the usual case. */
    private static final int COPIES_OF_A_TERM = 8;

    /** A copy of a regular expression is compiled again, so fewer are allowed. */
    private static final int COPIES_OF_A_REGEX = 3;

    private final Limits limits;
    private int predicates;
    private int listValues;
    private int copies;
    private long regexSteps;
    private OperandSize copied = OperandSize.NONE;
    private @Nullable Refusal exceeded;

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
            throw refusal(
                    Limit.REGEX_LENGTH,
                    longest * REGEX_EXPANSION,
                    "steps in a regular expression with its repeats written out");
        }
        if (regexSteps > longest * REGEX_EXPANSION_IN_ALL) {
            throw refusal(
                    Limit.REGEX_LENGTH, longest * REGEX_EXPANSION_IN_ALL, "steps in all regular expressions together");
        }
    }

    /** Counts one use of a test that may be used many times, with all that its operands hold. */
    public void copyOf(Filter<?> test) {
        copied = copied.plus(OperandSize.of(test));
        requireOfCopies(Limit.PREDICATES, ++copies, COPIES_OF_A_TERM, "tests");
        requireOfCopies(Limit.LIST_VALUES, copied.values() - copies, COPIES_OF_A_TERM, "list values");
        requireOfCopies(Limit.QUERY_LENGTH, copied.characters(), COPIES_OF_A_TERM, "characters of text");
        requireOfCopies(
                Limit.REGEX_LENGTH,
                copied.regexSteps(),
                REGEX_EXPANSION_IN_ALL * COPIES_OF_A_REGEX,
                "steps in regular expressions");
    }

    private void requireOfCopies(Limit limit, long used, int factor, String unit) {
        long most = (long) limits.get(limit) * factor;
        if (used > most) {
            throw refusal(limit, most, unit + " once related rows are shared among the alternatives");
        }
    }

    /** Returns the refusal for a limit that was exceeded, in case whoever was told of it went on regardless. */
    public @Nullable Refusal exceeded() {
        return exceeded;
    }

    private void require(Limit limit, long used, String unit) {
        if (used > limits.get(limit)) {
            throw refusal(limit, limits.get(limit), unit);
        }
    }

    private Refusal refusal(Limit limit, long most, String unit) {
        exceeded = new Refusal(
                Problem.Code.LIMIT_EXCEEDED,
                "The limit " + limit + " allows at most " + most + " " + unit + ". Send a smaller request.");
        return exceeded;
    }
}
