package dev.filterable.tck.internal.model;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Something in the rows that a filter might test.
 *
 * @param path where rows show it
 * @param name what filters call it, segment by segment
 */
public record Field(List<String> path, List<String> name, Type type, Set<Trait> traits) {
    /** What is known about a field besides its type. */
    public enum Trait {
        /** A row has any number of its values. */
        MANY,
        /** Its name is a relation's, and its values identify the related row. */
        RELATION,
        /** It lies in an object that has no key of its own, such as the custom fields. */
        CUSTOM,
        /** Rows show it as a JSON string, whatever its type. */
        QUOTED,
        /** A profile or an OpenAPI document gave its type. */
        DECLARED,
        /** It may be text that only looks like its type. */
        DOUBTFUL,
        /** Rows show it rounded to the second or millisecond. */
        COARSE,
        /** Rows show it as a local time, with no zone or offset. */
        LOCAL_TIME,
        /** A value also stands for its descendants. */
        TREE,
        /** The server leaves it out of a row when it is null. */
        OMITS_NULL,
        /** The server ignores its case in every test for equality. */
        FOLDS_CASE,
        /** The server drops the spaces around its value in every test for equality. */
        TRIMS,
        /** Only an experiment ties the filter to this member, so only the values that were tried are sure to hold. */
        GUESSED,
        /** The server computes it, and shows it only on request. */
        COMPUTED
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public Field with(Trait trait) {
        Set<Trait> more = EnumSet.of(trait);
        more.addAll(traits);
        return new Field(path, name, type, more);
    }

    public Field without(Trait trait) {
        Set<Trait> fewer = EnumSet.noneOf(Trait.class);
        fewer.addAll(traits);
        fewer.remove(trait);
        return new Field(path, name, type, fewer);
    }

    public Field as(Type other) {
        return new Field(path, name, other, traits);
    }

    public Field named(List<String> other) {
        return new Field(path, other, type, traits);
    }

    /** The relation that this field of a related row identifies, with a suffix to its name. */
    public Field asRelation(String suffix) {
        List<String> relation = new ArrayList<>(name.subList(0, name.size() - 1));
        relation.add(relation.remove(relation.size() - 1) + suffix);
        return named(relation).with(Trait.RELATION);
    }

    public String name(String separator) {
        return String.join(separator, name);
    }

    /** Where rows show it, with dots into related rows. */
    public String member() {
        return String.join(".", path);
    }

    public String lastName() {
        return name.get(name.size() - 1);
    }

    public int depth() {
        return name.size() - 1;
    }

    /** Whether it is a single plain value of the row itself. */
    public boolean isOwn() {
        return depth() == 0 && !is(Trait.MANY) && !is(Trait.RELATION) && !is(Trait.CUSTOM);
    }
}
