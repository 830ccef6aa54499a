package dev.filterable.jpa.internal.sql;

import dev.filterable.internal.regex.RegexNode;

/**
 * The most anchors of a pattern, such as {@code ^} and {@code \b}, that can apply at one position. The memory in which
 * PostgreSQL compiles a pattern multiplies with each of them.
 *
 * @param through the most on a way through the pattern that takes no character, or {@link #NEVER} if there is none
 * @param leading the most before its first character
 * @param trailing the most after its last character
 * @param longest the most anywhere
 */
record AnchorRun(int through, int leading, int trailing, int longest) {
    private static final int NEVER = -1;
    private static final AnchorRun EMPTY = new AnchorRun(0, 0, 0, 0);

    static AnchorRun of(RegexNode node) {
        if (node instanceof RegexNode.Anchor) {
            return new AnchorRun(1, 1, 1, 1);
        } else if (node instanceof RegexNode.Sequence sequence) {
            return sequence.parts().stream().map(AnchorRun::of).reduce(EMPTY, AnchorRun::then);
        } else if (node instanceof RegexNode.Choice choice) {
            return choice.options().stream()
                    .map(AnchorRun::of)
                    .reduce(AnchorRun::or)
                    .orElse(EMPTY);
        } else if (node instanceof RegexNode.Repeat repeat) {
            AnchorRun body = of(repeat.body());
            // A loop meets its own start, so it counts as two further copies.
            int copies = repeat.most() == RegexNode.Repeat.UNBOUNDED ? repeat.least() + 2 : repeat.most();
            AnchorRun all = EMPTY;
            for (int i = 0; i < copies; i++) {
                all = all.then(i < repeat.least() ? body : body.or(EMPTY));
            }
            return all;
        }
        return new AnchorRun(NEVER, 0, 0, 0);
    }

    private AnchorRun then(AnchorRun next) {
        return new AnchorRun(
                through == NEVER || next.through == NEVER ? NEVER : sum(through, next.through),
                through == NEVER ? leading : Math.max(leading, sum(through, next.leading)),
                next.through == NEVER ? next.trailing : Math.max(next.trailing, sum(trailing, next.through)),
                Math.max(Math.max(longest, next.longest), sum(trailing, next.leading)));
    }

    private AnchorRun or(AnchorRun other) {
        return new AnchorRun(
                Math.max(through, other.through),
                Math.max(leading, other.leading),
                Math.max(trailing, other.trailing),
                Math.max(longest, other.longest));
    }

    /** Nested loops double the count at each level. */
    private static int sum(int a, int b) {
        return (int) Math.min(Integer.MAX_VALUE, (long) a + b);
    }
}
