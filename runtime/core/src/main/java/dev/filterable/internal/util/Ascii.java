package dev.filterable.internal.util;

/** Character tests for protocol text, where the JDK's would also accept other scripts. */
public final class Ascii {
    private Ascii() {}

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    /** Returns the value of a hexadecimal digit, or -1. */
    public static int hexValue(int c) {
        if (isDigit(c)) {
            return c - '0';
        }
        int lowerCase = c | 0x20;
        return lowerCase >= 'a' && lowerCase <= 'f' ? lowerCase - 'a' + 10 : -1;
    }

    /** Returns the index of the first character at or after {@code from} that is not a digit. */
    public static int skipDigits(String text, int from) {
        int end = from;
        while (end < text.length() && isDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Tells whether a text is a lower-case word in any letter case. */
    public static boolean isWord(String text, String word) {
        if (text.length() != word.length()) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            char c = text.charAt(i);
            if (c >= 0x80 || CaseFolding.fold(c) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
