package dev.filterable.internal.dialect;

import dev.filterable.internal.render.Listing;
import dev.filterable.internal.render.Presentation;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The presentation of a built-in dialect, whose envelope depends on the request as much as its rows do. */
public interface BuiltInPresentation extends Presentation {
    /** Returns the body of a list response. */
    Map<String, @Nullable Object> envelope(Listing listing);
}
