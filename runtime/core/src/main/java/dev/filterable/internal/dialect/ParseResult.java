package dev.filterable.internal.dialect;

import dev.filterable.Counting;
import dev.filterable.Filter;
import dev.filterable.Paging;
import dev.filterable.Sort;
import java.util.List;

/** What a built-in parser has read. It counts only if the request has no problems. */
public record ParseResult(
        Filter<Object> filter,
        List<Sort<Object>> order,
        Paging paging,
        Counting counting,
        BuiltInPresentation presentation) {}
