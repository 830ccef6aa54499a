package dev.filterable.internal.render;

import dev.filterable.Access;
import dev.filterable.RelationRead;
import dev.filterable.Schema;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How one request wants its rows shown. The parser makes it, and the query carries it to the response. */
public interface Presentation {
    /** Returns the function that shows one row, in a list or by itself. */
    Function<Object, Map<String, @Nullable Object>> row(Listing listing);

    /** Returns the relations that {@link #row} follows. */
    default List<RelationRead> relationsRead(Schema<Object> schema, Access access, boolean singleRow) {
        return RowShape.relationsAmong(RowShape.shown(schema, access));
    }
}
