package dev.filterable.internal.write.tree;

import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.Trait;
import dev.filterable.internal.util.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The value that a check looks at.
 *
 * @param path the relations from the listed row to the one that has the value
 * @param field the field, or null for a related row that has no single key to stand for it
 * @param key the entry, if the field is a map
 */
public record Target(List<Relation<Object, Object>> path, @Nullable Field<Object, ?> field, @Nullable String key) {

    /** Returns the value that is null just when the path leads to no row: its key. */
    static Target row(List<Relation<Object, Object>> path) {
        return new Target(path, path.get(path.size() - 1).target().field(Trait.KEY), null);
    }

    /** Tells whether it stands for a related row as a whole. */
    public boolean isRow() {
        return !path.isEmpty() && equals(row(path));
    }

    /** Returns the last relation of a path that has one. */
    public Relation<Object, Object> relation() {
        return path.get(path.size() - 1);
    }

    /** Returns the field, for a spelling that must name one. */
    public Field<Object, ?> requireField() {
        if (field == null) {
            throw Unwritable.because("The rows of '" + relation() + "' have no single key that could be tested.");
        }
        return field;
    }

    /** Returns the names of the path's relations, followed by a field's if one is given. */
    public List<String> names(Member<Object> end) {
        return names(end, Member::name);
    }

    /** As {@link #names(Member)}, with the given name for each member. */
    public List<String> names(Member<Object> end, Function<Member<?>, String> nameOf) {
        List<String> names = path.stream().map(nameOf).toList();
        return end instanceof Field ? Lists.plus(names, nameOf.apply(end)) : names;
    }

    boolean isBehind(List<Relation<Object, Object>> prefix) {
        return path.size() >= prefix.size() && path.subList(0, prefix.size()).equals(prefix);
    }

    public boolean is(Kind... kinds) {
        return field != null && Arrays.asList(kinds).contains(field.kind());
    }

    static String text(List<Relation<Object, Object>> path) {
        return path.stream().map(Member::name).collect(Collectors.joining("."));
    }
}
