package dev.filterable.jpa.internal.loading;

import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.criteria.CriteriaRow;
import dev.filterable.jpa.internal.criteria.ExpressionBuilder;
import dev.filterable.jpa.internal.criteria.FilterTranslator;
import dev.filterable.jpa.internal.execution.StatementRunner;
import dev.filterable.jpa.internal.loading.DtoSelection.Reader;
import dev.filterable.jpa.internal.loading.DtoSelection.Shown;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import dev.filterable.jpa.internal.mapping.Table;
import jakarta.persistence.Tuple;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.MapJoin;
import jakarta.persistence.criteria.Predicate;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Selects one part of a DTO for many rows at once, by their ids. The part is usually a collection. */
final class DtoBatch {
    private final CallContext call;
    private final DtoBatches batches;
    private final Subject subject;
    private final List<RowId> requested = new ArrayList<>();
    private final Map<RowId, List<Element>> elementsByOwner = new HashMap<>();
    private final Set<RowId> underConstruction = new HashSet<>();

    /**
     * What a batch selects.
     *
     * @param collection the owner's collection, or null to select from the owner itself
     * @param shown what to select of each element, or of the owner
     */
    record Subject(Table owner, @Nullable MappedRelation collection, Shown shown) {}

    /** One row of a result. Its value is made once, however many DTOs hold it. */
    private static final class Element {
        private final Tuple result;
        private final Reader reader;
        private final @Nullable Object mapKey;
        private @Nullable Object value;

        Element(Tuple result, Reader reader, @Nullable Object mapKey) {
            this.result = result;
            this.reader = reader;
            this.mapKey = mapKey;
        }

        @Nullable
        Object value() {
            if (value == null) {
                value = reader.read(result);
            }
            return value;
        }
    }

    DtoBatch(CallContext call, DtoBatches batches, Subject subject) {
        this.call = call;
        this.batches = batches;
        this.subject = subject;
    }

    void request(RowId owner) {
        if (elementsByOwner.putIfAbsent(owner, new ArrayList<>()) == null) {
            requested.add(owner);
        }
    }

    /** Returns false if nothing was requested since the last call. */
    boolean loadRequested() {
        List<RowId> owners = List.copyOf(requested);
        requested.clear();
        int batchSize = BatchLoader.batchSize(call, subject.owner());
        for (int start = 0; start < owners.size(); start += batchSize) {
            load(owners.subList(start, Math.min(owners.size(), start + batchSize)));
        }
        return !owners.isEmpty();
    }

    private void load(List<RowId> owners) {
        CriteriaQuery<Tuple> criteria = call.unit().builder().createTupleQuery();
        ExpressionBuilder expressions = ExpressionBuilder.withValues(call);
        FilterTranslator translator = new FilterTranslator(call, criteria, expressions);
        DtoSelection selection = new DtoSelection(call, translator, batches);
        call.requireTestable(subject.owner(), null);
        CriteriaRow owner = translator.row(
                criteria.from(Objects.requireNonNull(subject.owner().entityClass())), criteria);
        List<Predicate> where = new ArrayList<>(List.of(new KeyPredicates(call, expressions).hasId(owner, owners)));
        MappedRelation collection = subject.collection();
        CriteriaRow element = collection == null ? owner : selection.joins().elements(owner, collection, where);

        List<Integer> ownerId = selection.selectId(owner);
        Reader reader = selection.reader(subject.shown(), element);
        Reader mapKey = element.from() instanceof MapJoin<?, ?, ?> map ? selection.selectMapKey(map) : result -> null;
        selection.applyTo(criteria);
        criteria.where(where.toArray(Predicate[]::new));
        if (collection != null) {
            criteria.orderBy(ElementOrder.of(collection, element, call.unit().builder()));
        }

        List<Tuple> results =
                call.loading(new StatementRunner(call).prepareUncached(criteria, expressions)::getResultList);
        for (Tuple result : results) {
            elementsOf(RowId.at(ownerId, result)).add(new Element(result, reader, mapKey.read(result)));
        }
        selection.requestBatches(results);
    }

    private List<Element> elementsOf(RowId owner) {
        return Objects.requireNonNull(elementsByOwner.get(owner));
    }

    /** Returns the part for one owner: a list, a map, an array, or a single value if the batch has no collection. */
    @Nullable
    Object valueOf(RowId owner) {
        if (!underConstruction.add(owner)) {
            throw new IllegalStateException(
                    "A DTO would contain itself, because the relations that it shows lead from a "
                            + subject.owner().persister().getEntityName()
                            + " back to the same row. Correct the data if it is"
                            + " meant to be a tree. Otherwise nest a smaller DTO that does not lead back.");
        }
        Object value = collect(elementsOf(owner));
        underConstruction.remove(owner);
        return value;
    }

    private @Nullable Object collect(List<Element> elements) {
        MappedRelation collection = subject.collection();
        if (collection == null) {
            return elements.isEmpty() ? null : elements.get(0).value();
        }
        List<Element> present =
                elements.stream().filter(element -> element.value() != null).toList();
        if (collection.isMap()) {
            Map<Object, Object> map = collection.newMap();
            present.forEach(element -> map.put(element.mapKey, element.value()));
            return map;
        }
        List<?> values = present.stream().map(Element::value).toList();
        // An array of values is shown as an array. What is reached through one is shown as a list.
        Class<?> itemType = subject.shown().equals(new Shown("", null)) ? collection.arrayItemType() : null;
        return itemType == null ? values : arrayOf(itemType, values);
    }

    private static Object arrayOf(Class<?> itemType, List<?> values) {
        Object array = Array.newInstance(itemType, values.size());
        for (int i = 0; i < values.size(); i++) {
            Array.set(array, i, values.get(i));
        }
        return array;
    }
}
