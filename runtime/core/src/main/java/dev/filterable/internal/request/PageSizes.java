package dev.filterable.internal.request;

import dev.filterable.Paging;
import dev.filterable.PagingStyle;
import dev.filterable.Problem;
import dev.filterable.Settings;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.value.Numbers;
import org.jspecify.annotations.Nullable;

/** The default and the largest size of a page. */
public record PageSizes(int byDefault, int most) {
    private static final PageSizes SPRING_DATA = new PageSizes(20, 2_000);

    /** Returns these, a dialect's own, as the server's settings and its style of paging override them. */
    public PageSizes under(Settings settings) {
        PageSizes unlessSet = settings.paging() == PagingStyle.SPRING_DATA ? SPRING_DATA : this;
        int largest = settings.maxPageSize().orElse(unlessSet.most);
        int usual = Math.min(settings.defaultPageSize().orElse(unlessSet.byDefault), largest);
        return usual == byDefault && largest == most ? this : new PageSizes(usual, largest);
    }

    public int capped(long size) {
        return (int) Math.min(size, most);
    }

    /** Reads the {@code page} parameter of the dialects that count pages from 1. */
    public static Paging numbered(Request request, @Nullable Parameter page, int size) {
        Paging first = new Paging(0, size, Paging.Mode.NUMBERED);
        return page == null ? first : request.read(page, text -> numbered(text, size), first);
    }

    private static Paging numbered(String text, int size) {
        if (text.equals("last")) {
            return new Paging(0, size, Paging.Mode.LAST);
        }
        long number = Numbers.count(text).orElse(0);
        if (number < 1) {
            throw Refusal.expected(Problem.Code.PAGE_NOT_FOUND, "a page number from 1, or 'last'", text);
        }
        return new Paging(rowsIn(number - 1, size), size, Paging.Mode.NUMBERED);
    }

    /** Returns the number of rows in some whole pages, capped so that it cannot overflow. */
    public static long rowsIn(long pages, int size) {
        return Math.min(pages, Numbers.LARGEST_COUNT / size) * size;
    }
}
