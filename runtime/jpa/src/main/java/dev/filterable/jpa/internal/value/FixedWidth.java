package dev.filterable.jpa.internal.value;

import dev.filterable.jpa.internal.sql.ColumnType;

/**
 * A {@code char(n)} column, which does not keep a text's own trailing spaces.
 *
 * @param width the length that a text is padded to when it is read, or zero if it is read without padding
 */
record FixedWidth(int width) implements Readback {
    static Readback of(ColumnType type) {
        return switch (type.family()) {
            case PADDED_TEXT -> new FixedWidth(type.precision());
            case TRIMMED_TEXT -> new FixedWidth(0);
            default -> UNCHANGED;
        };
    }

    @Override
    public Object nearest(Object stored) {
        String text = (String) stored;
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == ' ') {
            end--;
        }
        return text.substring(0, end) + " ".repeat(Math.max(0, width - text.codePointCount(0, end)));
    }
}
