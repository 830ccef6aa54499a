package dev.filterable.internal.member;

import dev.filterable.Naming;
import dev.filterable.Schema;
import org.jspecify.annotations.Nullable;

/** A word that a dialect appends to the name of a relation, as in {@code owner_id} or {@code ownerId}. */
public enum Affix {
    ID("_id", "Id"),
    UID("_uid", "Uid");

    private final String inSnakeCase;
    private final String inCamelCase;

    Affix(String inSnakeCase, String inCamelCase) {
        this.inSnakeCase = inSnakeCase;
        this.inCamelCase = inCamelCase;
    }

    /** Returns the word as a schema's naming spells it. */
    public String in(Schema<?> schema) {
        return schema.naming() == Naming.CAMEL_CASE ? inCamelCase : inSnakeCase;
    }

    public String addTo(String name, Schema<?> schema) {
        return name + in(schema);
    }

    /** Returns the name without this word, or null if it does not end in it. */
    public @Nullable String removeFrom(String name, Schema<?> schema) {
        String suffix = in(schema);
        return name.endsWith(suffix) ? Members.without(name, suffix) : null;
    }
}
