package dev.filterable.tck.internal.probe;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.rules.Topic;
import java.util.List;
import java.util.UUID;

/** A malformed request. The server may answer it in any way, but must not crash. */
public record Hazard(String rule, List<Param> params, Topic topic) {
    public static final String NUL = "U+0000 in a value";
    public static final String NULL_WORD = "a word for null";
    public static final String UNEXPECTED = "a value that the filter does not expect";
    public static final String BAD_PATTERN = "a regular expression that its engine rejects";

    /** {@code what} completes the sentence "The server fails on". */
    public static Hazard of(String rule, String what, Object... namesAndValues) {
        return new Hazard(rule, Param.list(namesAndValues), Topic.NONE.causedBy(cause(what)));
    }

    public static Hazard onFilter(String rule, String filter, String what, List<Param> params) {
        return new Hazard(rule, params, Topic.of(filter, Topic.BAD_VALUES).causedBy(cause(what)));
    }

    public static Topic badPattern(String filter) {
        return Topic.of(filter, Topic.BAD_VALUES).causedBy(cause(BAD_PATTERN));
    }

    /** The topic of a value that does not fit the field's type. */
    public static Topic malformed(Field field) {
        return Topic.of(field.name("."), Topic.BAD_VALUES).causedBy(cause(malformedValue(field)));
    }

    static String malformedValue(Field field) {
        if (field.is(Trait.RELATION)) {
            return "a malformed key of a relation";
        }
        return switch (field.type()) {
            case INTEGER, DECIMAL -> "a malformed number";
            case DATE, INSTANT -> "a malformed or impossible date";
            case BOOLEAN -> "a malformed boolean";
            case UUID -> "a malformed UUID";
            case ADDRESS, NETWORK -> "a malformed address";
            default -> UNEXPECTED;
        };
    }

    private static String cause(String what) {
        return "The server fails on " + what;
    }
}
