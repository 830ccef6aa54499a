package dev.filterable.tck.internal.probe;

import dev.filterable.tck.internal.io.Texts;
import java.util.List;

/** What a term asks of a field. */
public enum Op {
    EQ,
    IEQ,
    CONTAINS,
    ICONTAINS,
    STARTS,
    ISTARTS,
    ENDS,
    IENDS,
    REGEX,
    IREGEX,
    GT,
    GTE,
    LT,
    LTE,
    RANGE,
    IN,
    NULL;

    public static final List<Op> TEXT_MATCHES = List.of(EQ, IEQ, CONTAINS, ICONTAINS, STARTS, ISTARTS, ENDS, IENDS);
    public static final List<Op> COMPARISONS = List.of(GT, GTE, LT, LTE);

    /** The operator's name in reports. */
    public String label() {
        return switch (this) {
            case EQ -> "equals";
            case IEQ -> "iequals";
            case STARTS, ISTARTS, ENDS, IENDS -> Texts.lower(name()) + "with";
            default -> Texts.lower(name());
        };
    }

    public boolean ignoresCase() {
        return this == IEQ || this == ICONTAINS || this == ISTARTS || this == IENDS || this == IREGEX;
    }

    /** For a test of text: the same test, ignoring case. */
    public Op ignoringCase() {
        return switch (this) {
            case CONTAINS -> ICONTAINS;
            case STARTS -> ISTARTS;
            case ENDS -> IENDS;
            case EQ, IN -> IEQ;
            default -> this;
        };
    }

    public boolean isRegex() {
        return this == REGEX || this == IREGEX;
    }

    public boolean isComparison() {
        return COMPARISONS.contains(this);
    }

    public boolean isPartial() {
        return TEXT_MATCHES.contains(this) && this != EQ && this != IEQ;
    }

    /** Whether other text may come before the value. */
    public boolean opensStart() {
        return this == CONTAINS || this == ICONTAINS || this == ENDS || this == IENDS;
    }

    /** Whether other text may come after the value. */
    public boolean opensEnd() {
        return this == CONTAINS || this == ICONTAINS || this == STARTS || this == ISTARTS;
    }

    /** For a comparison: whether it holds of a value that compares to the bound as given. */
    public boolean accepts(int order) {
        return switch (this) {
            case GT -> order > 0;
            case GTE -> order >= 0;
            case LT -> order < 0;
            case LTE -> order <= 0;
            default -> order == 0;
        };
    }
}
