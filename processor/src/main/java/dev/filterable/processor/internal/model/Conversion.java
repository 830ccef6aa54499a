package dev.filterable.processor.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The two types of a DTO's member that does not have its attribute's type. Requests and back ends use the attribute's.
 *
 * @param stored the type of the entity's attribute
 * @param shown the type of the DTO's member
 */
public record Conversion(Value stored, Value shown) {
    private static final List<BuiltIn> WIDENING = List.of(BuiltIn.BYTE, BuiltIn.SHORT, BuiltIn.INT, BuiltIn.LONG);
    private static final Set<BuiltIn> MODERN_TIMES = Set.of(
            BuiltIn.INSTANT, BuiltIn.OFFSET_DATE_TIME, BuiltIn.ZONED_DATE_TIME, BuiltIn.LOCAL_DATE, BuiltIn.LOCAL_TIME);

    /** Tells whether the conversion loses nothing, and is the one that any mapper would make. */
    public boolean isObvious() {
        if (stored instanceof Value.Choices choices) {
            return keepsChoices(choices.wireValues());
        } else if (stored instanceof Value.Converted converted) {
            return converted.builtIn().equals(shown);
        }
        return stored instanceof Value.Plain from
                && shown instanceof Value.Plain to
                && keepsValue(from.type(), to.type());
    }

    private boolean keepsChoices(Map<String, String> wireValues) {
        if (shown instanceof Value.Choices other) {
            return wireValues.equals(other.wireValues());
        }
        // Of a constant with a name and another wire value, a mapper might show either.
        return shown instanceof Value.Plain text
                && text.type() == BuiltIn.STRING
                && wireValues.entrySet().stream()
                        .allMatch(constant -> constant.getKey().equals(constant.getValue()));
    }

    private static boolean keepsValue(BuiltIn from, BuiltIn to) {
        if (WIDENING.contains(from)) {
            return WIDENING.indexOf(to) > WIDENING.indexOf(from);
        }
        // A LocalDateTime has no zone, so each mapper would choose its own.
        return MODERN_TIMES.contains(to)
                && from != BuiltIn.LOCAL_DATE_TIME
                && from.valueType().valueClass() == to.valueType().valueClass();
    }
}
