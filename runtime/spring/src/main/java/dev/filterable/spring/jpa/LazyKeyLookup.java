package dev.filterable.spring.jpa;

import dev.filterable.Field;
import dev.filterable.KeyLookup;
import dev.filterable.Schema;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.function.SingletonSupplier;

/**
 * Checks keys through {@link JpaLists}, which it asks for only when a request names a key. An application that lists its
 * rows from memory may run where {@code JpaLists} cannot, and its keys then go unchecked.
 */
final class LazyKeyLookup implements KeyLookup {
    private final Supplier<Optional<KeyLookup>> keys;

    LazyKeyLookup(ObjectProvider<JpaLists> lists) {
        this.keys = SingletonSupplier.of(() -> keysOf(lists));
    }

    /** With several persistence units and no primary one, it is not known which has the keys. */
    private static Optional<KeyLookup> keysOf(ObjectProvider<JpaLists> lists) {
        try {
            return Optional.ofNullable(lists.getIfUnique()).map(JpaLists::keys);
        } catch (BeanCreationException unsupported) {
            LogFactory.getLog(LazyKeyLookup.class)
                    .warn("Keys in requests are not checked against the database. To silence this, set"
                            + " filterable.jpa.enabled=false. The cause: "
                            + unsupported.getMostSpecificCause().getMessage());
            return Optional.empty();
        }
    }

    @Override
    public boolean knows(Schema<?> schema) {
        return keys.get().filter(lookup -> lookup.knows(schema)).isPresent();
    }

    @Override
    public <R> Set<Object> existing(Schema<R> schema, Field<R, ?> key, Set<Object> candidates) {
        return keys.get()
                .map(lookup -> lookup.existing(schema, key, candidates))
                .orElse(candidates);
    }
}
