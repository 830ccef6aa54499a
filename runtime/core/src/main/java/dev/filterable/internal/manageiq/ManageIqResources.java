package dev.filterable.internal.manageiq;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.RelationRead;
import dev.filterable.Schema;
import dev.filterable.Trait;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.render.RowShape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The members of an expanded resource, as the {@code attributes} parameter chooses them. */
final class ManageIqResources {
    private final Schema<Object> schema;
    private final Access access;
    private final Set<String> stored = new LinkedHashSet<>();
    private final Set<String> computed = new LinkedHashSet<>();
    private final Map<Relation<Object, Object>, ManageIqResources> associations = new LinkedHashMap<>();
    private boolean allStored;

    private ManageIqResources(Schema<Object> schema, Access access) {
        this.schema = schema;
        this.access = access;
    }

    /** Reads the entries of {@code attributes}, and refuses one that names nothing. */
    static ManageIqResources of(Schema<Object> schema, List<String> entries, Access access) {
        ManageIqResources resources = new ManageIqResources(schema, access);
        entries.stream().filter(entry -> !entry.isEmpty()).forEach(resources::add);
        resources.allStored = resources.stored.isEmpty();
        return resources;
    }

    /** Returns the names of the fields and key columns that are not computed. */
    static List<String> storedAttributes(Schema<Object> schema, Access access) {
        Set<String> names = new LinkedHashSet<>();
        for (Field<Object, ?> field : schema.fields()) {
            if (access.sees(field) && !isVirtual(field)) {
                names.add(field.name());
            }
        }
        names.addAll(ManageIqAttribute.keyColumns(schema, access));
        return List.copyOf(names);
    }

    static boolean isVirtual(Field<Object, ?> field) {
        return field.is(Trait.COMPUTED) || field.isImplemented();
    }

    private void add(String entry) {
        int dot = entry.indexOf('.');
        Relation<Object, Object> association =
                Members.asRelation(Members.find(schema, dot < 0 ? entry : entry.substring(0, dot), access));
        if (association == null) {
            addAttribute(entry);
            return;
        }
        ManageIqResources nested =
                associations.computeIfAbsent(association, key -> new ManageIqResources(key.target(), access));
        if (dot < 0) {
            nested.allStored = true;
        } else {
            nested.addAttribute(entry.substring(dot + 1));
        }
    }

    private void addAttribute(String name) {
        ManageIqAttribute attribute = ManageIqAttribute.own(schema, name, List.of(), access);
        (isVirtual(attribute.field()) ? computed : stored).add(name);
    }

    /** Returns the relations that {@link #readers} follow: the associations, and those behind key columns. */
    List<RelationRead> relationsRead() {
        List<Member<Object>> gates =
                attributes().values().stream().map(ManageIqAttribute::gate).toList();
        List<RelationRead> read = new ArrayList<>();
        for (Relation<Object, ?> relation : schema.relations()) {
            ManageIqResources nested = associations.get(relation);
            if (nested != null) {
                read.add(new RelationRead(relation, false, nested.relationsRead()));
            } else if (gates.contains(relation)) {
                read.add(new RelationRead(relation, true, List.of()));
            }
        }
        return read;
    }

    private Map<String, ManageIqAttribute> attributes() {
        Map<String, ManageIqAttribute> chosen = new LinkedHashMap<>();
        for (String name : allStored ? storedAttributes(schema, access) : List.<String>of()) {
            chosen.put(name, ManageIqAttribute.own(schema, name, List.of(), access));
        }
        chosen.values().removeIf(attribute -> attribute.gate().is(Trait.UNRENDERED));
        Stream.concat(stored.stream(), computed.stream())
                .forEach(name -> chosen.put(name, ManageIqAttribute.own(schema, name, List.of(), access)));
        return chosen;
    }

    Map<String, Function<Object, @Nullable Object>> readers(RowShape shape) {
        Map<String, Function<Object, @Nullable Object>> readers = new LinkedHashMap<>();
        attributes().forEach((name, attribute) -> readers.put(name, shape.reader(attribute.gate())));
        associations.forEach((association, nested) ->
                readers.put(association.name(), shape.through(association, nested.asAssociated(shape))));
        return readers;
    }

    /** An association that is named as a whole has its link too. One that is named by paths has only those. */
    private Function<Object, Map<String, @Nullable Object>> asAssociated(RowShape shape) {
        Function<Object, Map<String, @Nullable Object>> object = RowShape.objectOf(readers(shape));
        return allStored ? shape.links().addedTo(object, schema) : object;
    }
}
