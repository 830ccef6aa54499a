package dev.filterable.internal.request;

import dev.filterable.Access;
import dev.filterable.Limits;
import dev.filterable.Naming;
import dev.filterable.Schema;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what valid names, such as {@code site__name__icontains}, stand for in each schema. Values are never
 * kept, so every request is still read and checked in full.
 *
 * @param <V> what a name resolves to
 */
public final class NameMemo<V> {
    /** Paths multiply names without end, so a caller could otherwise fill the heap. */
    private static final int MOST_NAMES = 2048;

    record Names<V>(NameMemo<V> memo, Schema<?> schema, int pathLimit, Map<String, V> resolved) {}

    private static final class Slot<V> {
        volatile @Nullable Names<V> names;
    }

    /** Tied to the rows' class, so that a slot goes when an application is unloaded. */
    private static final class Slots<V> extends ClassValue<Slot<V>> {
        @Override
        protected Slot<V> computeValue(Class<?> rowType) {
            return new Slot<>();
        }
    }

    // Endpoints with different namings would otherwise evict each other's names.
    private final Slots<V> usualSlots = new Slots<>();
    private final Slots<V> camelCaseSlots = new Slots<>();

    private final BiFunction<String, Request, V> resolver;
    private final Predicate<V> lasting;

    /** Makes a memo for a resolver whose answers depend only on the schema, the access and the limit on paths. */
    public NameMemo(BiFunction<String, Request, V> resolver) {
        this(resolver, always -> true);
    }

    /** Makes a memo that keeps only the answers that are lasting, unlike a custom field registered at run time. */
    public NameMemo(BiFunction<String, Request, V> resolver, Predicate<V> lasting) {
        this.resolver = resolver;
        this.lasting = lasting;
    }

    public V resolve(String name, Request request) {
        if (request.access() != Access.all()) {
            return resolver.apply(name, request);
        }
        Map<String, V> resolved = namesFor(request);
        V known = resolved.get(name);
        return known != null ? known : resolveAndKeep(name, request, resolved);
    }

    private V resolveAndKeep(String name, Request request, Map<String, V> resolved) {
        V answer = resolver.apply(name, request);
        if (lasting.test(answer)) {
            if (resolved.size() >= MOST_NAMES) {
                resolved.clear();
            }
            resolved.put(name, answer);
        }
        return answer;
    }

    /** A request resolves many names with one memo, so it keeps that memo's table at hand. */
    @SuppressWarnings("unchecked") // The table is this memo's own.
    private Map<String, V> namesFor(Request request) {
        Names<?> names = request.recentNames;
        if (names == null || names.memo() != this) {
            names = lookUp(request);
            request.recentNames = names;
        }
        return (Map<String, V>) names.resolved();
    }

    private Names<V> lookUp(Request request) {
        Slots<V> slots = request.schema().naming() == Naming.CAMEL_CASE ? camelCaseSlots : usualSlots;
        Slot<V> slot = slots.get(request.schema().rowType());
        int pathLimit = request.settings().limits().get(Limits.Limit.PATH_RELATIONS);
        Names<V> names = slot.names;
        if (names == null || names.schema() != request.schema() || names.pathLimit() != pathLimit) {
            names = new Names<>(this, request.schema(), pathLimit, new ConcurrentHashMap<>());
            slot.names = names;
        }
        return names;
    }
}
