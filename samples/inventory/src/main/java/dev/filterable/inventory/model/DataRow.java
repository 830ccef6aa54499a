package dev.filterable.inventory.model;

import dev.filterable.Cidr;
import dev.filterable.ValueType;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One object of the data file, read strictly, so that a mistake stops the server instead of changing its answers. */
final class DataRow {
    private final String place;
    private final JsonNode json;
    private final Map<Class<?>, Map<Long, InventoryRow>> tables;
    private final JsonMapper mapper;

    DataRow(String place, JsonNode json, Map<Class<?>, Map<Long, InventoryRow>> tables, JsonMapper mapper) {
        this.place = place;
        this.json = json;
        this.tables = tables;
        this.mapper = mapper;
    }

    /** Reads a member that may be null or absent. */
    <V> @Nullable V optional(String name, Function<String, V> read) {
        return json.hasNonNull(name) ? read.apply(name) : null;
    }

    String text(String name) {
        return member(name, JsonNode::isString, "text").asString();
    }

    long id(String name) {
        return member(name, DataRow::isId, "an integer").asLong();
    }

    int integer(String name) {
        return member(name, JsonNode::isInt, "an integer of at most 32 bits").asInt();
    }

    boolean bool(String name) {
        return member(name, JsonNode::isBoolean, "true or false").asBoolean();
    }

    BigDecimal decimal(String name) {
        return json.path(name).isNumber()
                ? json.path(name).decimalValue()
                : parsed(name, BigDecimal::new, "a number such as \"9.99\"");
    }

    UUID uuid(String name) {
        return parsed(name, UUID::fromString, "a UUID");
    }

    LocalDate date(String name) {
        return parsed(name, LocalDate::parse, "a date such as 2024-05-17");
    }

    Instant instant(String name) {
        return parsed(name, Instant::parse, "a time such as 2024-05-17T09:30:00Z");
    }

    Cidr cidr(String name) {
        return parsed(name, Cidr::parse, "an address such as 10.0.0.0/24");
    }

    <E> E choice(String name, ValueType<E> type) {
        JsonNode value = member(
                name, node -> node.isString() && type.choices().contains(node.asString()), "one of " + type.choices());
        return type.toJava(value.asString());
    }

    Map<String, Object> map(String name) {
        return mapper.convertValue(
                member(name, JsonNode::isObject, "an object"), new TypeReference<Map<String, Object>>() {});
    }

    <R> R related(String name, Class<R> type) {
        return find(name, json.path(name), type);
    }

    <R> @Nullable R relatedOrNull(String name, Class<R> type) {
        return json.hasNonNull(name) ? related(name, type) : null;
    }

    <R> Set<R> allRelated(String name, Class<R> type) {
        Set<R> rows = new LinkedHashSet<>();
        for (JsonNode id : member(name, JsonNode::isArray, "a list of ids")) {
            rows.add(find(name, id, type));
        }
        return rows;
    }

    private <R> R find(String name, JsonNode id, Class<R> type) {
        InventoryRow row = isId(id) ? tables.getOrDefault(type, Map.of()).get(id.asLong()) : null;
        if (row == null) {
            throw fault(name, "the id of a " + type.getSimpleName() + " in the file");
        }
        return type.cast(row);
    }

    private static boolean isId(JsonNode value) {
        return value.isInt() || value.isLong();
    }

    private <V> V parsed(String name, Function<String, V> parser, String expected) {
        try {
            return parser.apply(member(name, JsonNode::isString, expected).asString());
        } catch (IllegalArgumentException | DateTimeException malformed) {
            throw fault(name, expected);
        }
    }

    private JsonNode member(String name, Predicate<JsonNode> fits, String expected) {
        if (!fits.test(json.path(name))) {
            throw fault(name, expected);
        }
        return json.path(name);
    }

    InventoryDataException fault(String name, String expected) {
        String found = json.has(name) ? json.path(name).toString() : "nothing";
        return new InventoryDataException(place + "." + name + " holds " + found + ", but must hold " + expected + ".");
    }
}
