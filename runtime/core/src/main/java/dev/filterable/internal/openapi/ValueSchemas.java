package dev.filterable.internal.openapi;

import dev.filterable.CustomField;
import dev.filterable.Kind;
import dev.filterable.StandardText;
import dev.filterable.ValueType;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.util.Ascii;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The schemas of values, and examples that every dialect accepts whatever the data. */
public final class ValueSchemas {
    public static final JsonSchema TEXT = JsonSchema.STRING.withExample("abc");
    public static final JsonSchema FLAG = JsonSchema.BOOLEAN.withExample(true);
    public static final JsonSchema PATTERN = JsonSchema.STRING.withExample("^[a-c]");
    public static final JsonSchema DIGIT_PATTERN = JsonSchema.STRING.withExample("^[1-3]");

    /** The operands of the commonest types, which all their fields share. */
    private static final Map<ValueType<?>, JsonSchema> SHARED_OPERANDS = Stream.of(
                    ValueType.STRING,
                    ValueType.INT,
                    ValueType.LONG,
                    ValueType.DOUBLE,
                    ValueType.BIG_DECIMAL,
                    ValueType.BOOLEAN,
                    ValueType.UUID,
                    ValueType.LOCAL_DATE,
                    ValueType.INSTANT)
            .collect(Collectors.toUnmodifiableMap(type -> type, type -> of(type).withExample(type.example())));

    private ValueSchemas() {}

    /** Returns the schema of a value as rows show it. */
    public static JsonSchema of(ValueType<?> type) {
        return new JsonSchema(type.jsonSchema());
    }

    /** Returns the schema of a value as requests write it. No format covers both a timestamp and a date. */
    public static JsonSchema inRequests(ValueType<?> type) {
        return (type.dayZone() == null ? of(type) : JsonSchema.STRING).described(ownRules(type));
    }

    /** Returns the sentences that say what a member has opted in to, or an empty text. */
    static String ownRules(ValueType<?> type) {
        ZoneId dayZone = type.dayZone();
        List<String> sentences = new ArrayList<>();
        if (dayZone != null) {
            String zone = dayZone.normalized().equals(ZoneOffset.UTC) ? "UTC" : dayZone.getId();
            sentences.add("A timestamp, or a date such as 2024-05-17 for that whole day in " + zone + ".");
        }
        if (type.isInDeclaredOrder()) {
            sentences.add("The choices are compared and sorted in the order in which they are listed.");
        }
        if (type.hasStrictChoices()) {
            sentences.add("An unknown value is refused with status 400.");
        }
        return String.join(" ", sentences);
    }

    /** Returns the name of a type in documents: its format if it has a spelling of its own, and otherwise its kind. */
    static String nameOf(ValueType<?> type) {
        StandardText spelling = type.standardText();
        return spelling == null ? Wording.lowerCase(type.kind()) : spelling.format();
    }

    /** Returns the schema of a value that a request compares with the subject. */
    public static JsonSchema operand(Subject subject) {
        return operand(subject, choice -> true);
    }

    /** Returns the schema of an operand, with only those choices that the dialect can spell there. */
    public static JsonSchema operand(Subject subject, Predicate<String> spellable) {
        Object example = example(subject);
        List<String> choices = choices(subject);
        if (!choices.isEmpty()) {
            return JsonSchema.choice(choices.stream().filter(spellable).toList())
                    .described(ownRules(subject.type()))
                    .withExample(example);
        }
        JsonSchema shared = example == null ? null : SHARED_OPERANDS.get(subject.type());
        return shared != null ? shared : inRequests(subject.type()).withExample(example);
    }

    /** Returns the schema of operands with commas between them, which leaves out a choice that holds one. */
    public static JsonSchema operands(Subject subject) {
        return operand(subject, choice -> !choice.contains(",")).array();
    }

    /** Returns the values of an enum or the options of a select. */
    public static List<String> choices(Subject subject) {
        CustomField custom = subject.custom();
        return custom == null ? subject.type().choices() : custom.options();
    }

    /** Returns a valid operand, or null if only the application can tell which ones are. */
    public static @Nullable Object example(Subject subject) {
        CustomField custom = subject.custom();
        if (subject.kind() == Kind.ENUM || (custom != null && custom.type() == CustomField.Type.SELECT)) {
            return choices(subject).stream()
                    .filter(ValueSchemas::needsNoQuoting)
                    .findFirst()
                    .orElse(null);
        }
        if (subject.kind() != Kind.BOOLEAN
                && (subject.type().isConverted() || subject.field().isImplemented())) {
            return null;
        }
        return subject.type().example();
    }

    private static boolean needsNoQuoting(String choice) {
        boolean meansNull = Ascii.isWord(choice, "null") || Ascii.isWord(choice, "none") || Ascii.isWord(choice, "nil");
        return !choice.isBlank() && !meansNull && choice.chars().noneMatch(c -> ",'\"\\%*[".indexOf(c) >= 0);
    }
}
