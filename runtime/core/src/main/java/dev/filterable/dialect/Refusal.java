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
    private final int position;

    // The message is these three in order.
    private final String reason;
    private final String suggestion;
    private final String advice;

    /** Makes a refusal. The reason is shown to the caller, so it should name the cause and the fix. */
    public Refusal(Problem.Code code, String reason) {
        this(code, NOWHERE, reason, "", "");
    }

    private Refusal(Problem.Code code, int position, String reason, String suggestion, String advice) {
        super(reason + suggestion + advice, null, false, false);
        this.code = code;
        this.position = position;
        this.reason = reason;
        this.suggestion = suggestion;
        this.advice = advice;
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
        return new Refusal(code, "Unknown " + noun + " " + Excerpt.of(word) + ".")
                .suggesting(word, known)
                .plus(known.isEmpty() ? "" : " Expected one of: " + Excerpt.list(known) + ".");
    }

    /** Returns this refusal at an index in the parameter's value, unless it already has one. */
    public Refusal at(int index) {
        return position == NOWHERE ? new Refusal(code, index, reason, suggestion, advice) : this;
    }

    /** Returns this refusal under another code. */
    public Refusal as(Problem.Code other) {
        return new Refusal(other, position, reason, suggestion, advice);
    }

    /** Returns this refusal with "Did you mean ...?" after its reason, if the word is close to one of the known ones. */
    public Refusal suggesting(String word, List<String> known) {
        return new Refusal(code, position, reason, Suggestions.didYouMean(word, known), advice);
    }

    /** Returns this refusal with text appended to its message. Start the text with a space. */
    public Refusal plus(String moreAdvice) {
        return new Refusal(code, position, reason, suggestion, advice + moreAdvice);
    }

    /** Returns the kind of fault. */
    public Problem.Code code() {
        return code;
    }

    /** Returns the message without its suggestion, for a name that nobody typed. */
    @Internal
    public String explanation() {
        return reason + advice;
    }

    /** Returns this refusal as a problem of a parameter. */
    @Internal
    public Problem problem(String parameter) {
        OptionalInt where = position == NOWHERE ? OptionalInt.empty() : OptionalInt.of(position);
        return new Problem(code, parameter, where, reason + suggestion + advice);
    }
}
