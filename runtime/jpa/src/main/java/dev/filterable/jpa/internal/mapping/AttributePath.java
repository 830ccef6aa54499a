package dev.filterable.jpa.internal.mapping;

import jakarta.persistence.criteria.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A dotted attribute, split at the relations that it passes through. From a pet, {@code owner.address.city} passes through
 * {@code owner}, and ends in the attribute {@code address.city} of the owner's table.
 *
 * @param table the table that has the last attribute
 * @param last the rest of the path, which may itself be a relation or a collection
 */
public record AttributePath(List<Hop> hops, Table table, String last) {
    /** A relation on the way, with its attribute on the table before it. */
    public record Hop(String attribute, MappedRelation link) {
        /** Returns what follows this relation in a path that starts with it, which may be nothing. */
        public String restOf(String path) {
            return path.substring(Math.min(path.length(), attribute.length() + 1));
        }
    }

    static AttributePath split(Table start, String attribute) {
        List<Hop> hops = new ArrayList<>();
        Table table = start;
        int from = 0;
        for (int dot = attribute.indexOf('.'); dot >= 0; dot = attribute.indexOf('.', dot + 1)) {
            String name = attribute.substring(from, dot);
            MappedRelation link = table.findLink(name);
            if (link != null) {
                hops.add(new Hop(name, link));
                table = link.target();
                from = dot + 1;
            }
        }
        return new AttributePath(List.copyOf(hops), table, attribute.substring(from));
    }

    /** Joins two dotted attributes, either of which may be empty. */
    public static String join(String outer, String inner) {
        return outer.isEmpty() || inner.isEmpty() ? outer + inner : outer + "." + inner;
    }

    public boolean passesThroughCollection() {
        return hops.stream().anyMatch(hop -> hop.link().isCollection());
    }

    /** Returns the column at its end. */
    public Column column() {
        return table.column(last);
    }

    /** Returns that column on a row. It joins nothing, so it suits only a path that ends in a foreign key. */
    public Path<?> columnOn(Path<?> row) {
        Path<?> path = row;
        for (Hop hop : hops) {
            for (AttributeStep step : hop.link().steps()) {
                path = step.get(path);
            }
        }
        return column().on(path);
    }
}
