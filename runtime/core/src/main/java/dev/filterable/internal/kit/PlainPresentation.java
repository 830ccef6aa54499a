package dev.filterable.internal.kit;

import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.openapi.RowSchemas;
import dev.filterable.internal.render.Listing;
import dev.filterable.internal.render.Presentation;
import dev.filterable.internal.render.RowLinks;
import dev.filterable.internal.render.RowShape;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rows of a dialect that is not built in: all that they show unasked, with a related row as an object of its fields. */
enum PlainPresentation implements Presentation {
    INSTANCE;

    @Override
    public Function<Object, Map<String, @Nullable Object>> row(Listing listing) {
        return listing.shape(RowShape.Reference.OBJECT, RowLinks.Style.URL).of(listing.schema());
    }

    RowSchemas schemas(ApiDocument document) {
        return document.rows(RowShape.Reference.OBJECT, RowLinks.Style.URL);
    }
}
