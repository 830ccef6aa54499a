package dev.filterable.jpa.internal.loading;

import dev.filterable.Projection;
import dev.filterable.Schema;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.criteria.CriteriaRow;
import dev.filterable.jpa.internal.criteria.FilterTranslator;
import dev.filterable.jpa.internal.execution.StatementRunner;
import dev.filterable.jpa.internal.loading.DtoSelection.Reader;
import dev.filterable.jpa.internal.loading.DtoSelection.Shown;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaQuery;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Selects the columns of DTOs and loads no entity. The first statement joins the to-one relations, and each collection
 * takes one {@linkplain DtoBatch further statement}. The DTOs are made last, since a record needs all its parts at once.
 */
public final class DtoLoader<T> implements PageLoader<Tuple, T> {
    private final CallContext call;
    private final Shown shown;
    private final Class<T> type;

    private DtoLoader(CallContext call, Shown shown, Class<T> type) {
        this.call = call;
        this.shown = shown;
        this.type = type;
    }

    /** Returns the loader of whole DTOs. */
    public static <T> DtoLoader<T> of(CallContext call, Schema<T> dto) {
        requireSelectable(dto, dto, new HashSet<>());
        return new DtoLoader<>(call, new Shown("", dto.whole()), dto.rowType());
    }

    /** Returns the loader of one attribute's values, which leaves out the rows where it is null. */
    public static DtoLoader<Object> ofAttribute(CallContext call, String attribute) {
        return new DtoLoader<>(call, new Shown(attribute, null), Object.class);
    }

    private static void requireSelectable(Schema<?> listed, Schema<?> dto, Set<Schema<?>> seen) {
        Projection<?> projection = dto.projection();
        if (projection == null || !seen.add(dto)) {
            return;
        } else if (projection.obstacle() != null) {
            String entity =
                    Objects.requireNonNull(listed.projection()).entityType().getSimpleName();
            throw new IllegalStateException(listed.rowType().getSimpleName()
                    + " cannot be selected from the database, because " + projection.obstacle()
                    + ". Make it with a mapper of your own: listMapped(query, " + entity + ".class, mapper).");
        }
        for (Projection.Part part : projection.parts()) {
            if (part.nested() != null) {
                requireSelectable(listed, part.nested().get(), seen);
            }
        }
    }

    @Override
    public Class<Tuple> selectedType() {
        return Tuple.class;
    }

    @Override
    public List<T> load(
            CriteriaQuery<Tuple> criteria,
            CriteriaRow root,
            FilterTranslator translator,
            Consumer<TypedQuery<Tuple>> paging) {
        DtoBatches batches = new DtoBatches(call);
        DtoSelection selection = new DtoSelection(call, translator, batches);
        Reader reader = selection.reader(shown, root);
        selection.applyTo(criteria);

        StatementRunner statements = new StatementRunner(call);
        TypedQuery<Tuple> page = statements.prepare(criteria, translator);
        paging.accept(page);
        List<Tuple> results = statements.run(page, translator.cost());
        selection.requestBatches(results);
        batches.loadAll();
        return results.stream()
                .map(reader::read)
                .filter(Objects::nonNull)
                .map(type::cast)
                .toList();
    }
}
