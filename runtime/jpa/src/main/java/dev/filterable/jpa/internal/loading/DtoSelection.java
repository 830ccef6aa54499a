package dev.filterable.jpa.internal.loading;

import dev.filterable.Projection;
import dev.filterable.Schema;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.criteria.CriteriaRow;
import dev.filterable.jpa.internal.criteria.FilterTranslator;
import dev.filterable.jpa.internal.criteria.SelectLists;
import dev.filterable.jpa.internal.criteria.VisibleJoins;
import dev.filterable.jpa.internal.mapping.AttributePath;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.mapping.EmbeddedObject;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import dev.filterable.jpa.internal.mapping.Table;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import jakarta.persistence.Tuple;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.MapJoin;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The select list of one statement for DTOs, and the way from a row of its result to a DTO. */
final class DtoSelection {
    private final CallContext call;
    private final VisibleJoins joins;
    private final DtoBatches batches;
    private final List<Expression<?>> selected = new ArrayList<>();
    private final IdentityHashMap<Expression<?>, Integer> positions = new IdentityHashMap<>();
    private final List<Request> requests = new ArrayList<>();
    private final Deque<Schema<?>> enclosing = new ArrayDeque<>();

    /** Makes a value from one row of the result. It may be called once all batches are loaded. */
    @FunctionalInterface
    interface Reader {
        @Nullable
        Object read(Tuple result);
    }

    /**
     * What a DTO shows of a row.
     *
     * @param attribute a dotted path from the row, which is empty for the row itself
     * @param dto the DTO to make of it, or null to take its value as it is
     */
    record Shown(String attribute, @Nullable Schema<?> dto) {}

    /**
     * A row of the statement.
     *
     * @param owner the row from which an outer join leads to it, or null if every result has it
     */
    private record Source(CriteriaRow row, @Nullable Source owner) {
        Table table() {
            return row.table();
        }
    }

    /** A batch that must load its part for the row with this id, in each result that has the row. */
    private record Request(DtoBatch batch, Predicate<Tuple> hasRow, List<Integer> id) {}

    DtoSelection(CallContext call, FilterTranslator translator, DtoBatches batches) {
        this.call = call;
        this.joins = new VisibleJoins(call, translator);
        this.batches = batches;
    }

    VisibleJoins joins() {
        return joins;
    }

    /** Selects what is shown of a row that every result has. */
    Reader reader(Shown shown, CriteriaRow row) {
        return reader(shown, new Source(row, null));
    }

    private Reader reader(Shown shown, Source source) {
        AttributePath.Hop hop = source.table().firstRelation(shown.attribute());
        if (hop == null) {
            Schema<?> dto = shown.dto();
            return dto == null ? value(shown, source) : nested(shown, dto, source);
        }
        Shown onward = new Shown(hop.restOf(shown.attribute()), shown.dto());
        return hop.link().isCollection()
                ? inBatch(hop.link(), onward, source)
                : reader(onward, new Source(joins.toOne(source.row(), hop.link()), source));
    }

    private Reader nested(Shown shown, Schema<?> dto, Source source) {
        Projection<?> projection = dto.projection();
        if (projection == null) {
            throw cannotSelect(shown, dto.name() + " is no DTO. Give that class @Filterable(entity = ...)");
        } else if (enclosing.contains(dto)) {
            // A tree has no fixed depth, so each level takes a statement.
            return inBatch(null, shown, source);
        }
        enclosing.push(dto);
        List<Reader> parts = new ArrayList<>();
        for (Projection.Part part : projection.parts()) {
            Schema<?> inner = part.nested() == null ? null : part.nested().get().whole();
            parts.add(reader(new Shown(AttributePath.join(shown.attribute(), part.attribute()), inner), source));
        }
        enclosing.pop();
        Reader made = result -> {
            List<@Nullable Object> values = new ArrayList<>(parts.size());
            parts.forEach(part -> values.add(part.read(result)));
            return projection.create(values);
        };
        return ifPresent(source, shown.attribute().isEmpty() ? made : ifEmbedded(shown, source, made));
    }

    private Reader ifEmbedded(Shown shown, Source source, Reader reader) {
        if (source.table().findEmbedded(shown.attribute()) == null) {
            throw cannotSelect(shown, "JPA maps it as neither a relation nor an embedded object. Show it as it is");
        }
        Expression<?> hasEmbedded = joins.hasEmbedded(source.row(), shown.attribute());
        if (hasEmbedded == null) {
            return reader;
        }
        int position = select(hasEmbedded);
        return result -> result.get(position) == null ? null : reader.read(result);
    }

    private Reader value(Shown shown, Source source) {
        EmbeddedObject embedded = source.table().findEmbedded(shown.attribute());
        boolean isEntity = shown.attribute().isEmpty() && source.table().entityClass() != null;
        if (isEntity || (embedded != null && !embedded.relations().isEmpty())) {
            throw cannotSelect(shown, "it is an entity, or leads to one. Show it as a nested DTO");
        }
        List<Column> columns = embedded == null ? List.of(column(shown, source)) : embedded.columns();
        if (source.owner() != null && columns.stream().anyMatch(Column::failsOnNull)) {
            // Hibernate would hand the converter the null of an outer join that found no row.
            return inBatch(null, shown, source);
        }
        int position = select(
                embedded == null
                        ? columns.get(0).on(source.row().from())
                        : embedded.on(source.row().from()));
        return ifPresent(source, result -> result.get(position));
    }

    private Column column(Shown shown, Source source) {
        try {
            return source.table().column(shown.attribute());
        } catch (DatabaseRefusal unmapped) {
            throw cannotSelect(shown, "JPA maps it to no column or @Formula. Map it");
        }
    }

    private IllegalStateException cannotSelect(Shown shown, String reasonAndFix) {
        Schema<?> dto = enclosing.peek();
        return new IllegalStateException((shown.attribute().isEmpty() ? "A relation" : "'" + shown.attribute() + "'")
                + " cannot be selected for "
                + (dto == null ? "a DTO" : dto.rowType().getSimpleName()) + ", because "
                + reasonAndFix + ", or make the DTOs with a mapper of your own and listMapped.");
    }

    /** A formula or a converter can make a value of an absent row's nulls, so the value itself does not tell. */
    private Reader ifPresent(Source source, Reader reader) {
        Predicate<Tuple> hasRow = hasRow(source);
        return result -> hasRow.test(result) ? reader.read(result) : null;
    }

    /**
     * Hibernate reads the parts of a composite id from the owner's foreign key, which is there for a hidden row too. It
     * also joins onward from there if such a part is a relation. So such a row gets a flag, which counts for all beyond it.
     */
    private Predicate<Tuple> hasRow(Source source) {
        List<Integer> required = new ArrayList<>();
        if (source.owner() != null && source.table().simpleId() != null) {
            required.addAll(selectId(source.row()));
        }
        for (Source each = source; each.owner() != null; each = each.owner()) {
            if (each.table().simpleId() == null) {
                required.add(select(joins.isPresent(each.row())));
            }
        }
        return result -> required.stream().allMatch(position -> result.get(position) != null);
    }

    private Reader inBatch(@Nullable MappedRelation collection, Shown shown, Source owner) {
        DtoBatch batch = batches.of(new DtoBatch.Subject(owner.table(), collection, shown));
        List<Integer> id = selectId(owner.row());
        requests.add(new Request(batch, hasRow(owner), id));
        return ifPresent(owner, result -> batch.valueOf(RowId.at(id, result)));
    }

    /** Selects the columns of an entity's id, and returns their positions. */
    List<Integer> selectId(CriteriaRow row) {
        return row.table().idColumns().stream()
                .map(id -> select(id.columnOn(row.from())))
                .toList();
    }

    Reader selectMapKey(MapJoin<?, ?, ?> map) {
        if (call.unit().tables().has(map.key().getJavaType())) {
            throw cannotSelect(new Shown(map.getAttribute().getName(), null), "its keys are entities. Show a list");
        }
        int position = select(map.key());
        return result -> result.get(position);
    }

    private int select(Expression<?> expression) {
        Integer known = positions.putIfAbsent(expression, selected.size());
        if (known != null) {
            return known;
        }
        selected.add(expression);
        return selected.size() - 1;
    }

    /** Replaces the statement's select list, which a condition of the application's may have set. */
    void applyTo(CriteriaQuery<Tuple> criteria) {
        SelectLists.clear(criteria);
        if (selected.isEmpty()) {
            select(call.unit().builder().literal(1));
        }
        selected.forEach(expression -> SelectLists.add(criteria, expression));
    }

    /** Tells each batch which of the rows in the statement's result need it. */
    void requestBatches(List<Tuple> results) {
        for (Request request : requests) {
            results.stream().filter(request.hasRow()).forEach(result -> request.batch()
                    .request(RowId.at(request.id(), result)));
        }
    }
}
