package dev.filterable.internal.url;

import org.jspecify.annotations.Nullable;

/** Spares copying and hashing again the few names that request after request repeats. */
public final class RecentNames {
    private static final int LONGEST = 64;
    private static final int SLOT_BITS = 10;

    // Threads may overwrite each other's entries. That costs a copy, never a wrong name, as each hit is compared.
    private static final @Nullable String[] SLOTS = new String[1 << SLOT_BITS];

    private RecentNames() {}

    /** Returns a string equal to {@code text.substring(start, end)}, which is not empty. */
    public static String of(String text, int start, int end) {
        int length = end - start;
        if (length > LONGEST) {
            return text.substring(start, end);
        }
        int sample =
                ((text.charAt(start) * 31 + text.charAt(start + length / 2)) * 31 + text.charAt(end - 1)) * 31 + length;
        int slot = (sample * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
        String name = SLOTS[slot];
        if (name == null || name.length() != length || !text.startsWith(name, start)) {
            name = text.substring(start, end);
            SLOTS[slot] = name;
        }
        return name;
    }
}
