package dev.filterable.jpa.internal.loading;

import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.Projection;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.criteria.CriteriaRow;
import dev.filterable.jpa.internal.criteria.FilterTranslator;
import dev.filterable.jpa.internal.mapping.AttributePath;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaQuery;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Loads entities with the relations that a DTO shows, and has the application's mapper make the DTOs. */
public final class MappedDtoLoader<E, T> implements PageLoader<E, T> {
    private final RelationLoader<E> entities;
    private final Function<? super E, ? extends T> mapper;

    public MappedDtoLoader(
            CallContext call, ListQuery<T> query, Class<E> entity, Function<? super E, ? extends T> mapper) {
        Set<String> shown = new LinkedHashSet<>();
        if (call.settings().loadsRelations()) {
            addAttributes(query.schema().whole(), "", new ArrayDeque<>(), shown);
        }
        ListQuery<E> withoutEnvelope =
                ListQuery.of(Schema.builder(entity).build(), Filter.always()).withPaging(query.paging());
        this.entities = new RelationLoader<>(call, withoutEnvelope, shown);
        this.mapper = mapper;
    }

    private static void addAttributes(Schema<?> dto, String prefix, Deque<Schema<?>> enclosing, Set<String> found) {
        Projection<?> projection = dto.projection();
        if (projection == null || enclosing.contains(dto)) {
            return;
        }
        enclosing.push(dto);
        for (Field<?, ?> field : dto.fields()) {
            if (!field.isImplemented()) {
                found.add(AttributePath.join(prefix, field.attribute()));
            }
        }
        for (Relation<?, ?> relation : dto.relations()) {
            String attribute = AttributePath.join(prefix, relation.attribute());
            found.add(attribute);
            addAttributes(relation.target().whole(), attribute, enclosing, found);
        }
        // The parts also cover what the DTO shows but requests cannot name.
        for (Projection.Part part : projection.parts()) {
            String attribute = AttributePath.join(prefix, part.attribute());
            if (found.add(attribute) && part.nested() != null) {
                addAttributes(part.nested().get().whole(), attribute, enclosing, found);
            }
        }
        enclosing.pop();
    }

    @Override
    public Class<E> selectedType() {
        return entities.selectedType();
    }

    @Override
    public List<T> load(
            CriteriaQuery<E> criteria, CriteriaRow root, FilterTranslator translator, Consumer<TypedQuery<E>> paging) {
        return entities.load(criteria, root, translator, paging).stream()
                .<T>map(mapper)
                .toList();
    }
}
