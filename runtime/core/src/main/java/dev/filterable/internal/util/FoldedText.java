package dev.filterable.internal.util;

/** A text to look for while ignoring case, with no allocation for each text searched. */
public final class FoldedText {
    private final String folded;

    public FoldedText(String text) {
        folded = CaseFolding.fold(text);
    }

    /** Folding keeps a character's width in UTF-16, so the two texts can be walked in step. */
    public boolean isAt(String text, int start) {
        if (start < 0 || start + folded.length() > text.length()) {
            return false;
        }
        int i = 0;
        while (i < folded.length()) {
            int sought = folded.codePointAt(i);
            if (CaseFolding.fold(text.codePointAt(start + i)) != sought) {
                return false;
            }
            i += Character.charCount(sought);
        }
        return true;
    }

    public boolean isIn(String text) {
        for (int start = 0; start <= text.length() - folded.length(); start++) {
            if (isAt(text, start)) {
                return true;
            }
        }
        return false;
    }
}
