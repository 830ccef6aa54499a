package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Order;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.rules.Fault;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells a sort key that is not offered from one that sorts wrongly. Some servers ignore the keys that they do not
 * offer, and rows do not show which those are.
 */
final class SortKeys {
    private static final int ROWS_COMPARED = 25;

    private final TargetCollection target;
    private final Map<Field, Boolean> ignored = new HashMap<>();
    private final Set<Field> awaited = new HashSet<>();
    private @Nullable Boolean ignoresUnknownKeys;
    private List<String> usualOrder = List.of();

    SortKeys(TargetCollection target) {
        this.target = target;
    }

    /** Announces a check, so that the kit knows when it has tried every key. */
    void expect(Probe probe) {
        keysOf(probe).forEach(awaited::add);
    }

    /** Whether the probe sorts by a key that the server neither offers nor refuses. */
    boolean isNotOffered(Probe probe) {
        List<Field> keys = keysOf(probe).toList();
        if (keys.isEmpty() || !ignoresUnknownKeys()) {
            return false;
        }
        boolean anyIgnored = keys.stream().filter(this::isIgnored).count() > 0;
        if (anyIgnored && ignored.keySet().containsAll(awaited) && !ignored.containsValue(false)) {
            // To ignore every key is not a choice of keys.
            Fault fault = Fault.of(
                    Request.get(target.endpoint().path(), probe.params()),
                    "The order is ignored: the rows come in their default order under every sort key that was tried.");
            target.scorecard().fail(probe.rule(), fault.causedBy("Every sort key is ignored"));
        }
        return anyIgnored;
    }

    private static Stream<Field> keysOf(Probe probe) {
        Order order = probe.order();
        return order == null || probe.params().isEmpty() || probe.advice()
                ? Stream.empty()
                : order.keys().stream().map(Order.Key::field);
    }

    private boolean ignoresUnknownKeys() {
        if (ignoresUnknownKeys == null) {
            List<String> name = List.of(Literal.NONSENSE);
            usualOrder = firstKeys(new Field(name, name, Type.TEXT, Set.of()), false);
            ignoresUnknownKeys = !usualOrder.isEmpty();
        }
        return ignoresUnknownKeys;
    }

    private boolean isIgnored(Field key) {
        return ignored.computeIfAbsent(
                key,
                unused -> !target.explorer().statedSortKeys().contains(key.name("__"))
                        && isUsual(firstKeys(key, false))
                        && isUsual(firstKeys(key, true)));
    }

    private boolean isUsual(List<String> keys) {
        if (!keepsOrder(keys) && target.collection().isChanging()) {
            usualOrder = target.endpoint().read(List.of(), ROWS_COMPARED, 1).keys(target.key());
        }
        return keepsOrder(keys);
    }

    /** Rows may have come and gone since the usual order was read. */
    private boolean keepsOrder(List<String> keys) {
        List<String> common = keys.stream().filter(usualOrder::contains).toList();
        return common.size() * 2 > keys.size()
                && usualOrder.stream().filter(keys::contains).toList().equals(common);
    }

    private List<String> firstKeys(Field key, boolean descending) {
        return target.grammar()
                .sort(List.of(new Order.Key(key, descending)))
                .map(probe ->
                        target.endpoint().read(probe.params(), ROWS_COMPARED, 1).keys(target.key()))
                .orElse(List.of());
    }
}
