package dev.filterable.jpa.internal.loading;

import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.mapping.AttributePath;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import dev.filterable.jpa.internal.mapping.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.Hibernate;

/**
 * Loads the relations that the application's own code will read, after the page and with one statement for each. Handing
 * the entity graph to Hibernate would join its collections to the page, which Hibernate may then cut in memory.
 *
 * <p>An entity's getters cannot leave a hidden row out, so reaching one is an error.
 */
final class GraphLoader {
    private final CallContext call;
    private final BatchLoader loader;
    private final Set<Object> visible = BatchLoader.identitySet();

    GraphLoader(CallContext call, BatchLoader loader) {
        this.call = call;
        this.loader = loader;
    }

    /** Refuses a path that the application misspelled, which would otherwise load nothing and say nothing. */
    static void requireMapped(Table root, String path) {
        if (!isMapped(root, path)) {
            throw new IllegalArgumentException("The entity graph names '" + path + "', which is no attribute of "
                    + root.persister().getEntityName() + ". Use the names of the entity's attributes, joined by dots.");
        }
    }

    private static boolean isMapped(Table declared, String path) {
        for (Table table : declared.withSubclasses()) {
            AttributePath.Hop hop = table.firstRelation(path);
            if (hop == null ? table.maps(path) : isMapped(hop.link().target(), hop.restOf(path))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the relations of the table itself with which some paths start. */
    static List<MappedRelation> firstRelations(Table table, Collection<String> paths) {
        List<MappedRelation> links = new ArrayList<>();
        for (String path : paths) {
            AttributePath.Hop hop = table.firstRelation(path);
            if (hop != null) {
                links.add(hop.link());
            }
        }
        return links;
    }

    void load(Table declared, Collection<String> paths, List<?> rows) {
        Map<AttributePath.Hop, Table> owners = new LinkedHashMap<>();
        Map<AttributePath.Hop, List<String>> onward = new LinkedHashMap<>();
        for (String path : paths) {
            List<Table> tables = declared.firstRelation(path) != null
                    ? List.of(declared)
                    : declared.topSubclasses(subclass -> subclass.firstRelation(path) != null);
            for (Table table : tables) {
                AttributePath.Hop hop = table.firstRelation(path);
                if (hop != null) {
                    owners.put(hop, table);
                    onward.computeIfAbsent(hop, key -> new ArrayList<>()).add(hop.restOf(path));
                }
            }
        }
        owners.forEach((hop, table) -> load(
                hop.link().target(), onward.getOrDefault(hop, List.of()), related(table, hop, rowsOf(table, rows))));
    }

    private static List<?> rowsOf(Table table, List<?> rows) {
        Class<?> entity = table.entityClass();
        return entity == null ? rows : rows.stream().filter(entity::isInstance).toList();
    }

    private List<Object> related(Table table, AttributePath.Hop hop, List<?> owners) {
        MappedRelation link = hop.link();
        List<Object> related = loader.loadInOneStatement(table, link, owners);
        if (link.target().entityClass() != null && call.hidesRowsOf(link.target())) {
            // Hibernate leaves a proxy unloaded where it hides the row.
            boolean allLoaded = owners.stream().map(link::valueOn).allMatch(Hibernate::isInitialized);
            List<Object> undecided =
                    related.stream().filter(row -> !visible.contains(row)).toList();
            visible.addAll(loader.visibleAmong(link.target(), undecided));
            if (!allLoaded || !visible.containsAll(undecided)) {
                throw new IllegalStateException("The relation '" + hop.attribute() + "' leads to a "
                        + link.target().persister().getEntityName() + " that is hidden from this caller, and your"
                        + " code would read it through the entity. Let list() select a @Filterable(entity = ...) DTO,"
                        + " which leaves hidden rows out. If your mapper leaves them out itself, take the relation"
                        + " out of the entity graph and use withoutRelations().");
            }
        }
        return related;
    }
}
