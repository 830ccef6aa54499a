package dev.filterable.internal.write.tree;

import dev.filterable.Dialect;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Problem;
import dev.filterable.UnwritableQueryException;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.util.Excerpt;

/** A part of a query that the dialect at hand cannot say. Another attempt may follow, so it has no stack trace. */
public final class Unwritable extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_PART = 400;

    private final String part;
    private final String reason;

    public Unwritable(Object part, String reason) {
        super(reason, null, false, false);
        String text = part.toString();
        this.part = text.codePointCount(0, text.length()) > LONGEST_PART
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_PART)) + "..."
                : text;
        this.reason = reason;
    }

    /** Returns the refusal of one spelling, in the form that the parsers' own checks of names and lookups have. */
    public static Refusal because(String reason) {
        return new Refusal(Problem.Code.UNSUPPORTED_LOOKUP, reason);
    }

    public static Refusal noOperator() {
        return because("The dialect has no operator for this test on a value of this type.");
    }

    public static Refusal noTrees() {
        return because("The dialect cannot follow a tree to any depth. Name the rows themselves.");
    }

    public static Refusal notOffered(Member<?> member, Lookup lookup) {
        return because(
                "'" + member + "' does not take the lookup " + lookup + " in this dialect, or does not offer it.");
    }

    public static Refusal misread(String name) {
        return because("The dialect reads the name " + Excerpt.of(name) + " as something else.");
    }

    public UnwritableQueryException in(Dialect dialect) {
        return new UnwritableQueryException(dialect, part, reason);
    }
}
