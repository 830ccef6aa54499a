package dev.filterable.inventory.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;

/** The rows of a data file, linked to each other. */
public final class Inventory {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final Map<Class<?>, Map<Long, InventoryRow>> tables = new LinkedHashMap<>();

    private Inventory(JsonNode file) {
        List<DataRow> regions = load(file, "regions", Region.class, Region::new);
        // A region's parent may stand later in the file.
        regions.forEach(row -> row.related("id", Region.class).setParent(row.relatedOrNull("parent_id", Region.class)));
        load(file, "sites", Site.class, Site::new);
        load(file, "tags", Tag.class, Tag::new);
        load(file, "users", User.class, User::new);
        load(file, "devices", Device.class, Device::new);
        load(file, "interfaces", Interface.class, Interface::new);
        load(file, "networks", Network.class, Network::new);
        load(file, "addresses", Address.class, Address::new);
    }

    /** Reads the data that ships with the sample. */
    public static Inventory builtIn() {
        return read(
                "the built-in data",
                () -> Objects.requireNonNull(Inventory.class.getResourceAsStream("/inventory.json")));
    }

    /** Reads a file of the same shape as the built-in data. */
    public static Inventory read(Path file) {
        return read(file.toString(), () -> Files.newInputStream(file));
    }

    private interface Source {
        InputStream open() throws IOException;
    }

    private static Inventory read(String name, Source source) {
        try (InputStream bytes = source.open()) {
            return new Inventory(JSON.readTree(bytes));
        } catch (IOException unreadable) {
            throw new InventoryDataException("Cannot read " + name + " (" + unreadable + ").");
        } catch (JacksonException malformed) {
            throw new InventoryDataException(name + " is not JSON in UTF-8 or UTF-16: " + malformed.getMessage());
        }
    }

    private <R extends InventoryRow> List<DataRow> load(
            JsonNode file, String collection, Class<R> type, Function<DataRow, R> make) {
        if (!file.path(collection).isArray()) {
            throw new InventoryDataException(
                    "The data has no list named '" + collection + "'. Add one, even if it is empty.");
        }
        Map<Long, InventoryRow> table = new TreeMap<>();
        tables.put(type, table);
        List<DataRow> rows = new ArrayList<>();
        for (JsonNode json : file.path(collection)) {
            DataRow row = new DataRow(collection + "[" + rows.size() + "]", json, tables, JSON);
            rows.add(row);
            R entity = make.apply(row);
            if (table.put(entity.getId(), entity) != null) {
                throw row.fault("id", "an id that no earlier row has");
            }
        }
        return rows;
    }

    /** Returns the entity classes, each after those that it refers to. */
    public List<Class<?>> types() {
        return List.copyOf(tables.keySet());
    }

    /** Returns one collection's rows, in the order of their ids. */
    public <T> Iterable<T> rows(Class<T> type) {
        Collection<InventoryRow> rows = Objects.requireNonNull(tables.get(type)).values();
        return () -> rows.stream().map(type::cast).iterator();
    }
}
