package dev.filterable.internal.regex;

/** The spelling for RE2/J, which matches in linear time. */
public enum Re2Syntax implements RegexSyntax {
    INSTANCE;

    @Override
    public String character(int codePoint) {
        return "\\x{" + Integer.toHexString(codePoint) + "}";
    }

    @Override
    public String anchor(RegexNode.Anchor anchor) {
        return switch (anchor) {
            case TEXT_START -> "\\A";
            case TEXT_END -> "\\z";
            case LINE_START -> "(?m:^)";
            case LINE_END -> "(?m:$)";
            case WORD_BOUNDARY -> "\\b";
            case NO_WORD_BOUNDARY -> "\\B";
        };
    }

    @Override
    public int highestCount() {
        return 1000;
    }
}
