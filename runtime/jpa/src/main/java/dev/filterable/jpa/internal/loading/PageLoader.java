package dev.filterable.jpa.internal.loading;

import dev.filterable.RelatedRows;
import dev.filterable.jpa.internal.criteria.CriteriaRow;
import dev.filterable.jpa.internal.criteria.FilterTranslator;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaQuery;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of one page, as entities or as DTOs, with all that their response needs.
 *
 * @param <S> what the page's statement selects
 * @param <T> the type of the page's rows
 */
public interface PageLoader<S, T> {
    Class<S> selectedType();

    /**
     * Completes a statement that has its filter and its order, and runs it.
     *
     * @param paging sets the offset and the limit
     */
    List<T> load(
            CriteriaQuery<S> criteria, CriteriaRow root, FilterTranslator translator, Consumer<TypedQuery<S>> paging);

    /** Returns which related rows an envelope may show, or null if the page's rows lead to no hidden ones. */
    default @Nullable RelatedRows shown() {
        return null;
    }
}
