package dev.filterable.spring.internal.proxy;

import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.InvalidFilterException;
import dev.filterable.KeyLookup;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/**
 * A query on its way through a controller's proxy. It is parsed in three steps, each when it may first be taken:
 *
 * <ol>
 *   <li>{@link #draft} is for method security. It runs no customizer and no database query, and never fails.
 *   <li>{@link #unchecked} is for the other advice. It is the real query, but its keys are not yet looked up.
 *   <li>{@link #checked} is for the method. Its keys are looked up inside the controller's transaction and aspects.
 * </ol>
 */
public final class PendingQuery {
    /** The position of a query that the method gets from a bean. */
    static final int NO_ARGUMENT = -1;

    private final ListRequest request;
    private final BiConsumer<@Nullable Object[], ListQuery<?>> dependents;
    private final Consumer<@Nullable Object[]> argumentValidation;
    private final Supplier<RequestContext> context;
    private final ListQuery<?> draft;
    private @Nullable ListQuery<?> checked;
    private @Nullable RuntimeException failure;

    /** Rides in the draft's context, so that the advice finds the request from the argument alone, on any thread. */
    private record DraftKeys(PendingQuery owner) implements KeyLookup {
        @Override
        public <R> Set<Object> existing(Schema<R> schema, Field<R, ?> key, Set<Object> candidates) {
            return AssumedKeys.guess(schema, key, candidates);
        }
    }

    /** Makes it for method security alone, with no call to follow. */
    public PendingQuery(ListRequest request) {
        this(request, (arguments, query) -> {}, arguments -> {});
    }

    /**
     * @param dependents updates the arguments that are made from the query, such as a {@code Pageable}
     * @param argumentValidation repeats Spring's validation of the arguments, which has seen only the draft
     */
    public PendingQuery(
            ListRequest request,
            BiConsumer<@Nullable Object[], ListQuery<?>> dependents,
            Consumer<@Nullable Object[]> argumentValidation) {
        this.request = request;
        this.dependents = dependents;
        this.argumentValidation = argumentValidation;
        this.context = SingletonSupplier.of(request::customizedContext);
        this.draft = request.parseValidPart(new DraftKeys(this));
    }

    /** Returns the pending query that an argument is the draft of, if it is one. */
    static @Nullable PendingQuery behind(@Nullable Object argument) {
        ListQuery.Source source = argument instanceof ListQuery<?> query ? query.source() : null;
        return source != null && source.context().keys() instanceof DraftKeys keys ? keys.owner() : null;
    }

    ListRequest request() {
        return request;
    }

    public ListQuery<?> draft() {
        return draft;
    }

    /** Returns the query with its keys assumed to exist. An invalid query is returned as one that matches no row. */
    synchronized ListQuery<?> unchecked() {
        RequestContext customized = context.get();
        AssumedKeys keys = customized.keys() == null ? null : new AssumedKeys(customized.keys());
        try {
            checked = request.parse(keys == null ? customized : customized.withKeys(keys));
            return checked;
        } catch (InvalidFilterException fault) {
            failure = fault;
            return draft.withFilter(Filter.never());
        } finally {
            if (keys != null && keys.finish()) {
                checked = null;
                failure = null;
            }
        }
    }

    /**
     * Returns the query with its keys checked. It asks the database once at most.
     *
     * @throws InvalidFilterException if the query is invalid
     */
    synchronized ListQuery<?> checked() {
        if (failure != null) {
            throw failure;
        }
        try {
            checked = checked != null ? checked : request.parse(context.get());
            return checked;
        } catch (RuntimeException fault) {
            failure = fault;
            throw fault;
        }
    }

    /** Puts a query into a call's arguments, with all that is made from it. */
    void put(ListQuery<?> query, @Nullable Object[] arguments, int position) {
        if (position != NO_ARGUMENT) {
            arguments[position] = query;
        }
        dependents.accept(arguments, query);
    }

    void validate(@Nullable Object[] arguments) {
        argumentValidation.accept(arguments);
    }

    /** Tells whether two parses of a request ask for the same rows, for the same caller with the same access. */
    static boolean agree(ListQuery<?> one, ListQuery<?> other) {
        ListQuery.Source oneSource = Objects.requireNonNull(one.source());
        ListQuery.Source otherSource = Objects.requireNonNull(other.source());
        return one.filter().equals(other.filter())
                && one.order().equals(other.order())
                && one.paging().equals(other.paging())
                && one.counting() == other.counting()
                && oneSource.rawQuery().equals(otherSource.rawQuery())
                && Objects.equals(
                        oneSource.context().caller(), otherSource.context().caller())
                && oneSource.context().access() == otherSource.context().access();
    }
}
