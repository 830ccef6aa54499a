package dev.filterable.internal.openapi;

import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Limits;
import dev.filterable.Lookup;
import dev.filterable.Relation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A lookup on a field of a related row, such as {@code owner__last_name__icontains}. */
public record PathFilter(Relation<Object, Object> relation, Field<Object, ?> field, Lookup lookup) {
    /**
     * Returns the filters through a relation that a compact document lists, if the dialect can spell them. Any other
     * document lists none.
     *
     * @param key the related field that the relation's own parameter compares, and that therefore needs no path
     */
    public static List<PathFilter> through(
            Relation<Object, Object> relation, @Nullable Field<Object, ?> key, ApiDocument document) {
        boolean pathsAllowed = document.context().settings().limits().get(Limits.Limit.PATH_RELATIONS) > 0;
        if (!document.isCompact() || !pathsAllowed || relation.target().isValues()) {
            return List.of();
        }
        List<PathFilter> filters = new ArrayList<>();
        for (Field<Object, ?> field : relation.target().fields()) {
            if (field != key && field.kind() != Kind.JSON && document.access().sees(field)) {
                CompactLookups.of(field, field.type()).stream()
                        .filter(lookup -> lookup != Lookup.IN)
                        .forEach(lookup -> filters.add(new PathFilter(relation, field, lookup)));
            }
        }
        return filters;
    }

    String meaning() {
        return Meaning.of(lookup).about(Wording.relatedKey(relation, field));
    }
}
