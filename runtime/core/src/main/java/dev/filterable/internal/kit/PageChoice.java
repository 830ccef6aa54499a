package dev.filterable.internal.kit;

import dev.filterable.Paging;
import dev.filterable.Problem;
import dev.filterable.Settings;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.request.PageSizes;
import dev.filterable.internal.value.Numbers;

/** The paging parameters that a dialect has read, which it may read in any order. */
final class PageChoice {
    private static final PageSizes DEFAULT_SIZES = new PageSizes(20, Integer.MAX_VALUE);

    private final Settings settings;
    private PageSizes sizes;
    private long askedSize;
    private long offset;
    private long pagesBefore;

    PageChoice(Settings settings) {
        this.settings = settings;
        this.sizes = DEFAULT_SIZES.under(settings);
    }

    /** Sets the dialect's own sizes, and returns them as the server's settings override them. */
    PageSizes limitSize(int byDefault, int maximum) {
        if (byDefault < 1 || maximum < 1) {
            throw new IllegalArgumentException("The default and the maximum page size must be at least 1, not "
                    + byDefault + " and " + maximum + ".");
        }
        sizes = new PageSizes(byDefault, maximum).under(settings);
        return sizes;
    }

    PageSizes sizes() {
        return sizes;
    }

    void skipPages(int pages) {
        pagesBefore = pages;
    }

    void readSize(String text) {
        askedSize = atLeast(1, text);
    }

    void readOffset(String text) {
        offset = atLeast(0, text);
    }

    void readNumber(String text, int first) {
        pagesBefore = atLeast(first, text) - first;
    }

    private static long atLeast(int least, String text) {
        long number = Numbers.count(text).orElse(Long.MIN_VALUE);
        if (number < least) {
            throw Refusal.expected(Problem.Code.INVALID_PAGING, "an integer of at least " + least, text);
        }
        return number;
    }

    Paging paging() {
        int size = askedSize == 0 ? sizes.byDefault() : sizes.capped(askedSize);
        return Paging.of(offset + PageSizes.rowsIn(pagesBefore, size), size);
    }
}
