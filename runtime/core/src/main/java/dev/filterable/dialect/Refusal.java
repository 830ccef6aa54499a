package dev.filterable.dialect;

import dev.filterable.Experimental;
import dev.filterable.Internal;
import dev.filterable.Problem;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.internal.util.Suggestions;
import java.util.List;
import java.util.OptionalInt;

/**
 * Thrown while parsing to refuse a name, a value or a piece of syntax. The {@link DialectRequest} catches it and turns it
 * into a {@link Problem} of the parameter that is being read. It has no stack trace.
 */
@Experimental
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int NOWHERE = -1;

    private final Problem.Code code;
    private final String reason;
    private final int position;

    /** Makes a refusal. The reason is shown to the caller, so it should name the cause and the fix. */
    public Refusal(Problem.Code code, String reason) {
        this(code, reason, NOWHERE);
    }

    private Refusal(Problem.Code code, String reason, int position) {
        super(reason, null, false, false);
        this.code = code;
        this.reason = reason;
        this.position = position;
    }

    /** Returns the refusal "Expected <i>description</i>, but got <i>value</i>." A long value is shortened. */
    public static Refusal expected(Problem.Code code, String description, String value) {
        String got = value.isEmpty() ? "an empty value" : Excerpt.of(value);
        return new Refusal(code, "Expected " + description + ", but got " + got + ".");
    }

    /**
     * Returns the refusal of a word that is not one of the known ones. It lists them, and suggests the nearest.
     *
     * @param noun what the word should be, such as "operator"
     */
    public static Refusal unknown(Problem.Code code, String noun, String word, List<String> known) {
        String expected = known.isEmpty() ? "" : " Expected one of: " + Excerpt.list(known) + ".";
        return new Refusal(
                code,
                "Unknown " + noun + " " + Excerpt.of(word) + "." + Suggestions.didYouMean(word, known) + expected);
    }

    /** Returns this refusal at a position in an expression, unless it already has one. */
    public Refusal at(int index) {
        return position == NOWHERE ? new Refusal(code, reason, index) : this;
    }

    /** Returns this refusal under another code. */
    public Refusal as(Problem.Code other) {
        return new Refusal(other, reason, position);
    }

    /** Returns this refusal with text appended to its reason. Start the text with a space. */
    public Refusal plus(String advice) {
        return new Refusal(code, reason + advice, position);
    }

    /** Returns the kind of fault. */
    public Problem.Code code() {
        return code;
    }

    /** Returns this refusal as a problem of a parameter. */
    @Internal
    public Problem problem(String parameter) {
        return new Problem(
                code, parameter, position == NOWHERE ? OptionalInt.empty() : OptionalInt.of(position), reason);
    }
}
