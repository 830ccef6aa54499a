package dev.filterable.internal.render;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.Naming;
import dev.filterable.RowUrls;
import dev.filterable.Schema;
import dev.filterable.internal.term.RowKeys;
import dev.filterable.internal.url.KeySegment;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The links from rows to their single-row endpoints, as one caller sees them in one dialect. */
public record RowLinks(Style style, RowUrls urls, Access access) {
    /** How a dialect writes a row's link. */
    public enum Style {
        /** An absolute URL in {@code url}. */
        URL("url"),
        /** A path in {@code url}. */
        PATH("url"),
        /** An absolute URL in {@code href}. */
        HREF("href"),
        /** A path in {@code _links.self.href}. */
        HAL("_links");

        private final String property;

        Style(String property) {
            this.property = property;
        }

        /** Returns the name of the link in a row. */
        public String property() {
            return property;
        }

        private Object write(String url) {
            return switch (this) {
                case URL, HREF -> url;
                case PATH -> Link.pathOf(url);
                case HAL -> Map.of("self", Map.of("href", Link.pathOf(url)));
            };
        }
    }

    /** Returns the field whose value is in the links of a schema's rows, or null if they have no links. */
    public @Nullable Field<Object, ?> key(Schema<Object> schema) {
        // A member with the link's name keeps that name, even for a caller from whom it is hidden.
        boolean nameIsFree = schema.whole().members().stream()
                .noneMatch(member -> member.name().equals(style.property));
        return nameIsFree && urlOf(schema, "key") != null ? RowKeys.inLinks(schema, access) : null;
    }

    private @Nullable String urlOf(Schema<Object> schema, String key) {
        return urls.of(schema.withNaming(Naming.DIALECT).whole(), key);
    }

    /** Returns the function that shows a row as the given one does, and adds the row's link if it has one. */
    public Function<Object, Map<String, @Nullable Object>> addedTo(
            Function<Object, Map<String, @Nullable Object>> show, Schema<Object> schema) {
        Field<Object, ?> key = key(schema);
        if (key == null) {
            return show;
        }
        return row -> {
            Map<String, @Nullable Object> object = show.apply(row);
            Object value = key.valueOf(row);
            String url = value == null
                    ? null
                    : urlOf(schema, KeySegment.write(key.type().print(value)));
            if (url != null) {
                object.put(style.property, style.write(url));
            }
            return object;
        };
    }
}
