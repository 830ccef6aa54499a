package dev.filterable;

import dev.filterable.internal.util.Lists;
import dev.filterable.internal.util.Names;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Translates and checks the names of a schema for {@link Naming#CAMEL_CASE}. */
final class CamelCaseNames {
    private CamelCaseNames() {}

    /** Returns the shortcuts with their names and paths in camelCase, leaving out those that requests cannot follow. */
    static Map<String, String> shortcutsOf(Schema<?> declared) {
        Map<String, String> shortcuts = new LinkedHashMap<>();
        declared.shortcuts().forEach((name, path) -> {
            String renamed = pathOf(declared.whole(), path);
            if (renamed != null) {
                shortcuts.put(Names.camelCase(name), renamed);
            }
        });
        return Collections.unmodifiableMap(shortcuts);
    }

    private static @Nullable String pathOf(Schema<?> start, String path) {
        StringJoiner renamed = new StringJoiner(".");
        Schema<?> schema = start;
        for (String step : Lists.split(path, ".")) {
            Member<?> member = schema.member(step);
            if (member == null) {
                return null;
            }
            renamed.add(member.withNaming(Naming.CAMEL_CASE).name());
            if (member instanceof Relation<?, ?> relation) {
                schema = relation.target();
            }
        }
        return renamed.toString();
    }

    /** Checks a schema and all that its relations lead to, so that a collision shows at once and not on a rare path. */
    static void requireDistinct(Schema<?> start) {
        Set<Schema<?>> seen = new HashSet<>(List.of(start.whole()));
        Deque<Schema<?>> unchecked = new ArrayDeque<>(seen);
        while (!unchecked.isEmpty()) {
            Schema<?> schema = unchecked.remove();
            requireDistinctWithin(schema);
            for (Relation<?, ?> relation : schema.relations()) {
                Schema<?> related = relation.target().whole();
                if (seen.add(related)) {
                    unchecked.add(related);
                }
            }
        }
    }

    private static void requireDistinctWithin(Schema<?> schema) {
        Map<String, String> owners = new HashMap<>();
        schema.secrets().forEach(secret -> owners.put(secret, secret));
        for (Member<?> member : schema.members()) {
            Member<?> renamed = member.withNaming(Naming.CAMEL_CASE);
            claim(owners, renamed.name(), member.name(), schema);
            renamed.aliases().forEach(alias -> claim(owners, alias, member.name(), schema));
        }
        schema.shortcuts().keySet().forEach(shortcut -> claim(owners, Names.camelCase(shortcut), shortcut, schema));
    }

    private static void claim(Map<String, String> owners, String name, String claimant, Schema<?> schema) {
        String owner = owners.putIfAbsent(name, claimant);
        if (owner != null && !owner.equals(claimant)) {
            throw new IllegalArgumentException("With camel-case naming, '" + owner + "' and '" + claimant + "' of "
                    + schema.name() + " would both be called '" + name
                    + "'. Give one of them another name with @FilterField(name), or keep the default naming.");
        }
    }
}
