package dev.filterable.tck.internal.rules;

import org.jspecify.annotations.Nullable;

/**
 * What a check is about, which decides its place in the coverage matrix and the cause that its fault is listed under.
 *
 * @param filter the filter's name, or null if the check is not about one filter
 * @param operator a column of the matrix, such as {@code not contains}
 * @param cause the title of the cause, where the check alone tells what went wrong
 */
public record Topic(@Nullable String filter, String operator, @Nullable String cause) {
    public static final Topic NONE = new Topic(null, "", null);
    public static final String SORT = "sort";
    public static final String LAWS = "laws";
    public static final String BAD_VALUES = "bad values";
    public static final String OTHER_FORMS = "other forms";

    public static Topic of(String filter, String operator) {
        return new Topic(filter, operator, null);
    }

    public Topic causedBy(String title) {
        return new Topic(filter, operator, title);
    }
}
