package dev.filterable.dialect;

import dev.filterable.Problem;
import dev.filterable.internal.util.Excerpt;
import java.util.OptionalInt;

/** A fault in the piece being read. Whoever knows the parameter reports it and goes on, so it needs no stack trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int NOWHERE = -1;

    private final Problem.Code code;
    private final String reason;
    private final int position;

    public Refusal(Problem.Code code, String reason) {
        this(code, reason, NOWHERE);
    }

    private Refusal(Problem.Code code, String reason, int position) {
        super(reason, null, false, false);
        this.code = code;
        this.reason = reason;
        this.position = position;
    }

    /** Returns the refusal of a value that is not what the text describes. */
    public static Refusal expected(Problem.Code code, String description, String value) {
        String got = value.isEmpty() ? "an empty value" : Excerpt.of(value);
        return new Refusal(code, "Expected " + description + ", but got " + got + ".");
    }

    /** Returns this refusal at a position in an expression, unless it already has one. */
    public Refusal at(int index) {
        return position == NOWHERE ? new Refusal(code, reason, index) : this;
    }

    /** Returns this refusal under another code. */
    public Refusal as(Problem.Code other) {
        return new Refusal(other, reason, position);
    }

    /** Returns this refusal with a further sentence, which brings its own leading space. */
    public Refusal plus(String advice) {
        return new Refusal(code, reason + advice, position);
    }

    public Problem.Code code() {
        return code;
    }

    public Problem problem(String parameter) {
        return new Problem(
                code, parameter, position == NOWHERE ? OptionalInt.empty() : OptionalInt.of(position), reason);
    }
}
