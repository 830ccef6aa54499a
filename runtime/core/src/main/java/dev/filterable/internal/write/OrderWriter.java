package dev.filterable.internal.write;

import dev.filterable.Field;
import dev.filterable.Schema;
import dev.filterable.Sort;
import dev.filterable.Trait;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.write.rewrite.CommonFaults;
import dev.filterable.internal.write.server.ServerProfile;
import dev.filterable.internal.write.spelling.OrderAndPageParameters;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Unwritable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes an order, and refuses one that the server would apply in another way. */
record OrderWriter(Schema<Object> schema, ServerProfile server, DialectWriter writer, ReadBack readBack) {

    List<Parameter> write(List<Sort<Object>> order) {
        return spelled(confirmed(order));
    }

    List<Parameter> writeWithTieBreak(List<Sort<Object>> order) {
        List<Sort<Object>> keys = new ArrayList<>(confirmed(order));
        if (writer.canOrder(attempt())) {
            List<Sort<Object>> given = keys.stream().map(OrderWriter::ascending).toList();
            tieBreak().stream().filter(key -> !given.contains(key)).forEach(keys::add);
        }
        return spelled(keys);
    }

    private WriteAttempt attempt() {
        return WriteAttempt.plain(schema, server, server.product());
    }

    private List<Parameter> spelled(List<Sort<Object>> keys) {
        return keys.isEmpty() ? List.of() : writer.order(keys, attempt());
    }

    /** Returns the keys without repeats, once it is certain that the server applies them as they are meant. */
    private List<Sort<Object>> confirmed(List<Sort<Object>> order) {
        WriteAttempt attempt = attempt();
        Map<Sort<Object>, Sort<Object>> distinct = new LinkedHashMap<>();
        order.stream().map(OrderWriter::plain).forEach(key -> distinct.putIfAbsent(ascending(key), key));
        List<Sort<Object>> keys = List.copyOf(distinct.values());
        if (!keys.isEmpty() && !writer.canOrder(attempt)) {
            throw new Unwritable(
                    OrderAndPageParameters.describe(keys),
                    server.product() + " cannot order a list. Sort the rows yourself.");
        }
        // Each key is tried alone first, so that a refusal names the one at fault.
        for (Sort<Object> key : keys) {
            confirmOrder(List.of(key));
            if (attempt.isForRealProduct()) {
                refuseInProduct(key, attempt);
            }
        }
        if (keys.size() > 1) {
            confirmOrder(keys);
        }
        return keys;
    }

    private void refuseInProduct(Sort<Object> key, WriteAttempt attempt) {
        try {
            writer.refuseInProduct(key, attempt);
            CommonFaults.refuse(key, attempt);
        } catch (Refusal refusal) {
            throw new Unwritable(OrderAndPageParameters.describe(List.of(key)), refusal.explanation());
        }
    }

    /** Any collation will do for these keys, since ties only have to be broken in the same way on each page. */
    private List<Sort<Object>> tieBreak() {
        List<Sort<Object>> keys =
                schema.fields(Trait.KEY).stream().map(Field::ascending).toList();
        if (server.product() != null && keys.isEmpty()) {
            throw new Unwritable(
                    "the pages of " + schema.name(),
                    server.product()
                            + " can lose rows between pages unless they are ordered by a key. Give the type its key.");
        }
        // The specifications break ties by the key anyway, even where a request may not name it.
        return server.product() != null || keys.stream().allMatch(this::isOffered) ? keys : List.of();
    }

    private boolean isOffered(Sort<Object> key) {
        try {
            confirmOrder(List.of(key));
            return true;
        } catch (Unwritable notOffered) {
            return false;
        }
    }

    /** Has the parser read the order back under the schema's own names, which are the only ones that it knows. */
    private void confirmOrder(List<Sort<Object>> keys) {
        String part = OrderAndPageParameters.describe(keys);
        WriteAttempt bySpecification =
                WriteAttempt.plain(schema, ServerProfile.speaking(server.dialect(), server.context()), null);
        List<Parameter> parameters = writer.order(keys, bySpecification);
        readBack.requireSendable(parameters, part);
        if (!readBack.parse(parameters, part).order().equals(keys)) {
            throw new Unwritable(part, "The dialect would order these values in another way.");
        }
    }

    private static Sort<Object> ascending(Sort<Object> key) {
        return new Sort<>(key.path(), key.field(), /* descending= */ false, key.basis(), key.customField());
    }

    /**
     * Returns the key with the simplest basis that gives the same order. Ordering a text field by its text is ordering
     * it by its value, and the text of an address has no capitals to ignore.
     */
    private static Sort<Object> plain(Sort<Object> key) {
        Sort.Basis basis =
                switch (key.field().kind()) {
                    case TEXT, ENUM -> key.basis() == Sort.Basis.TEXT ? Sort.Basis.VALUE : key.basis();
                    case ADDRESS, NETWORK -> key.basis() == Sort.Basis.LOWER_CASE ? Sort.Basis.TEXT : key.basis();
                    default -> key.basis();
                };
        return new Sort<>(key.path(), key.field(), key.descending(), basis, key.customField());
    }
}
