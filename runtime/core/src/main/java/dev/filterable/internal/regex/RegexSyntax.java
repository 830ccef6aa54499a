package dev.filterable.internal.regex;

/** How one engine spells the parts on which engines differ. */
public interface RegexSyntax {
    /** Spells a character so that it is itself, inside or outside a class. */
    String character(int codePoint);

    /** Spells an anchor so that no flag of the engine's changes its meaning. */
    String anchor(RegexNode.Anchor anchor);

    /** Returns the highest count that one repeat may have. */
    int highestCount();
}
