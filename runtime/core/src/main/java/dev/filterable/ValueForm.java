package dev.filterable;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the values of a type look in requests, responses and documents.
 *
 * @param jsonSchema the keywords of their JSON Schema, in order
 * @param example a value that every dialect accepts
 * @param standardText the spelling, if it is the same in all dialects and the kind does not tell it
 */
record ValueForm(
        Reader reader,
        Function<Object, String> printer,
        Map<String, Object> jsonSchema,
        Object example,
        @Nullable StandardText standardText) {
    static final ValueForm TEXT = new ValueForm((text, syntax, type) -> text, schema("string"), "abc");
    static final ValueForm INT32 = integer(schema("integer", "format", "int32"));
    static final ValueForm INT64 = integer(schema("integer", "format", "int64"));
    static final ValueForm BIG_INTEGER = integer(schema("integer"));
    static final ValueForm FLOAT = decimal(schema("number", "format", "float"));
    static final ValueForm DOUBLE = decimal(schema("number", "format", "double"));
    static final ValueForm BIG_DECIMAL = decimal(schema("number"));
    static final ValueForm BOOLEAN = new ValueForm((text, syntax, type) -> syntax.bool(text), schema("boolean"), true);
    static final ValueForm UUID = formatted(ValueSyntax::uuid, "uuid", "123e4567-e89b-12d3-a456-426614174000");
    static final ValueForm DATE = formatted(ValueSyntax::date, "date", "2024-05-17");
    static final ValueForm TIMESTAMP = formatted(ValueSyntax::timestamp, "date-time", "2024-05-17T09:30:00Z");
    static final ValueForm ADDRESS = formatted(ValueSyntax::address, "cidr", "10.0.0.1/24");
    static final ValueForm NETWORK = formatted(ValueSyntax::address, "cidr", "10.0.0.0/24");
    static final ValueForm JSON =
            new ValueForm((text, syntax, type) -> text, schema("object", "additionalProperties", true), "abc");

    ValueForm(Reader reader, Map<String, Object> jsonSchema, Object example) {
        this(reader, Object::toString, jsonSchema, example, null);
    }

    interface Reader {
        Object read(String text, ValueSyntax syntax, ValueType<?> type);
    }

    static ValueForm choice(List<String> choices) {
        Reader reader = (text, syntax, type) -> syntax.choice(text, choices);
        return choices.isEmpty()
                ? new ValueForm(reader, TEXT.jsonSchema, TEXT.example)
                : new ValueForm(reader, schema("string", "enum", choices), choices.get(0));
    }

    static ValueForm standard(String format, String noun, String example, Function<String, Object> parser) {
        StandardText spelling = new StandardText(format, noun + " such as " + example, parser);
        Map<String, Object> keywords = new LinkedHashMap<>(schema("string", "format", format));
        keywords.put("examples", List.of(example));
        return new ValueForm(
                (text, syntax, type) -> syntax.standard(text, spelling),
                Object::toString,
                Collections.unmodifiableMap(keywords),
                example,
                spelling);
    }

    ValueForm printedBy(Function<Object, String> other) {
        return new ValueForm(reader, other, jsonSchema, example, standardText);
    }

    /** Returns this form of a timestamp, in which a bare date stands for a whole day. */
    ValueForm withWholeDays(ZoneId zone) {
        // Every spelling of a timestamp has a colon after its hour.
        return readBy(
                (text, syntax, type) -> text.contains(":") ? syntax.timestamp(text) : syntax.wholeDay(text, zone));
    }

    /** Returns this form of an enum, in which every dialect refuses a word that is not one of the choices. */
    ValueForm withStrictChoices() {
        return readBy((text, syntax, type) -> syntax.knownChoice(text, type.choices()));
    }

    private ValueForm readBy(Reader other) {
        return new ValueForm(other, printer, jsonSchema, example, standardText);
    }

    private static ValueForm integer(Map<String, Object> jsonSchema) {
        return new ValueForm((text, syntax, type) -> syntax.integer(text, type), jsonSchema, 1);
    }

    private static ValueForm decimal(Map<String, Object> jsonSchema) {
        return new ValueForm((text, syntax, type) -> syntax.decimal(text, type), jsonSchema, new BigDecimal("9.99"))
                .printedBy(ValueForm::withoutExponent);
    }

    private static String withoutExponent(Object number) {
        if (number instanceof BigDecimal exact) {
            return exact.toPlainString();
        }
        return Double.isFinite(((Number) number).doubleValue())
                ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
                : number.toString();
    }

    private static ValueForm formatted(BiFunction<ValueSyntax, String, Object> reader, String format, String example) {
        return new ValueForm(
                (text, syntax, type) -> reader.apply(syntax, text), schema("string", "format", format), example);
    }

    private static Map<String, Object> schema(String type) {
        return Map.of("type", type);
    }

    private static Map<String, Object> schema(String type, String keyword, Object value) {
        Map<String, Object> keywords = new LinkedHashMap<>(schema(type));
        keywords.put(keyword, value);
        return Collections.unmodifiableMap(keywords);
    }
}
