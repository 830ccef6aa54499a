package dev.filterable.rest;

import dev.filterable.Dialect;
import dev.filterable.Experimental;
import dev.filterable.QueryDialect;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.internal.util.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Pattern;

/**
 * Finds a dialect by its name: one of the five built-in ones, or one that a jar registers as a {@link ServiceLoader}
 * provider of {@link QueryDialect}.
 *
 * <pre>{@code
 * QueryDialect rsql = Dialects.named("rsql", getClass().getClassLoader());
 * }</pre>
 */
@Experimental
public final class Dialects {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*");

    private Dialects() {}

    /**
     * Returns the dialect with this {@linkplain QueryDialect#id name}. A registered dialect is loaded anew on each call, so
     * keep the result. The names of the five cannot be taken over.
     *
     * @throws IllegalArgumentException if no dialect has the name, or if more than one has it
     */
    public static QueryDialect named(String name, ClassLoader loader) {
        List<String> known = new ArrayList<>();
        for (Dialect builtIn : Dialect.values()) {
            if (builtIn.id().equals(name)) {
                return builtIn;
            }
            known.add(builtIn.id());
        }
        List<QueryDialect> found = new ArrayList<>();
        for (QueryDialect registered : ServiceLoader.load(QueryDialect.class, loader)) {
            known.add(registered.id());
            if (registered.id().equals(name)) {
                found.add(registered);
            }
        }
        if (found.isEmpty()) {
            throw new IllegalArgumentException("There is no dialect named " + Excerpt.of(name) + "."
                    + Suggestions.didYouMean(name, known) + " The known ones are " + String.join(", ", known)
                    + ". Add the dialect's jar, or register its class in META-INF/services/"
                    + QueryDialect.class.getName() + ".");
        } else if (found.size() > 1) {
            List<String> classes =
                    found.stream().map(dialect -> dialect.getClass().getName()).toList();
            throw new IllegalArgumentException("More than one dialect is named " + Excerpt.of(name) + ": "
                    + String.join(", ", classes) + ". Remove or rename all but one.");
        } else if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "The dialect " + found.get(0).getClass().getName() + " is named " + Excerpt.of(name)
                            + ". A name is used in paths and file names, so use a lower-case letter, then lower-case letters and digits.");
        }
        return found.get(0);
    }
}
