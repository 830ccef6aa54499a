package dev.filterable;

/**
 * The part of the matching rows that a query asks for.
 *
 * @param offset the number of rows to skip
 * @param limit the most rows on the page, at least 1
 * @param mode how the page is chosen
 */
public record Paging(long offset, int limit, Mode mode) {
    /** Every row. */
    public static final Paging ALL = of(0, Integer.MAX_VALUE);

    /** How a page is chosen. */
    public enum Mode {
        /** By offset. Past the end, the page is empty. */
        OFFSET,
        /** By page number. Past the end, the page is not found, though the first always exists. */
        NUMBERED,
        /** The last page, wherever the total puts it. */
        LAST
    }

    /** Checks the numbers. */
    public Paging {
        if (offset < 0 || limit < 1) {
            throw new IllegalArgumentException(
                    "The offset must be at least 0 and the limit at least 1, not " + offset + " and " + limit + ".");
        }
    }

    /** Returns the page of up to {@code limit} rows after the first {@code offset}. */
    public static Paging of(long offset, int limit) {
        return new Paging(offset, limit, Mode.OFFSET);
    }

    /** Returns the number of rows to skip when this many match. */
    public long offsetGiven(long total) {
        return mode == Mode.LAST ? Math.max(0, total - 1) / limit * limit : offset;
    }
}
