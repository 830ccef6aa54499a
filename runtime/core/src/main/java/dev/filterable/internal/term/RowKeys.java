package dev.filterable.internal.term;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Schema;
import dev.filterable.Trait;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.url.KeySegment;
import dev.filterable.internal.value.StandardSyntax;
import dev.filterable.internal.value.TimeFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys by which a path names a single row. */
public final class RowKeys {
    private static final List<String> BOOLEANS = List.of("true", "false");
    private static final TimeFormat TIMES = TimeFormat.allowing(TimeFormat.Leeway.LONG_FRACTION);

    private RowKeys() {}

    /** Returns the field whose value is in a row's link, or null if the caller cannot name single rows. */
    public static @Nullable Field<Object, ?> inLinks(Schema<Object> schema, Access access) {
        List<Field<Object, ?>> keys = usable(schema, access);
        return keys.isEmpty() ? null : keys.get(0);
    }

    /** Returns the key and then the UUID, as far as the caller may test them for equality. */
    public static List<Field<Object, ?>> usable(Schema<Object> schema, Access access) {
        return Stream.of(Trait.KEY, Trait.UUID_KEY)
                .<Field<Object, ?>>flatMap(kind -> Stream.ofNullable(schema.field(kind)))
                .filter(key -> key.kind() != Kind.JSON && Members.keeps(access, key, Lookup.EXACT))
                .distinct()
                .toList();
    }

    /** Returns the filter for the row that a decoded path segment names. A segment that can be no key keeps no row. */
    public static Filter<Object> filter(String segment, Request request) {
        String text = KeySegment.read(segment);
        // No database takes U+0000 in a value.
        if (text.indexOf(0) >= 0) {
            return Filter.never();
        }
        StandardSyntax syntax = new StandardSyntax(request.budget(), BOOLEANS, TIMES);
        for (Field<Object, ?> key : usable(request.schema(), request.access())) {
            try {
                return Subject.of(key).equalTo(key.type().read(text, syntax));
            } catch (Refusal notOfThisType) {
                // The text may still be a value of the next key.
            }
        }
        return Filter.never();
    }
}
