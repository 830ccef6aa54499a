package dev.filterable.inventory;

import dev.filterable.inventory.model.Device;
import dev.filterable.inventory.model.Inventory;
import dev.filterable.inventory.model.InventoryDataException;
import dev.filterable.inventory.model.Network;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.hibernate.Session;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.datasource.init.ScriptUtils;

/** Makes the tables that are missing, and fills them if all are empty. It never drops or changes anything. */
final class FirstLoad {
    private static final Logger LOG = LoggerFactory.getLogger(FirstLoad.class);

    /** Text columns sort by code point, as the cases expect. */
    private record Types(String text, String instant, String json) {
        static Types of(String database) {
            return switch (database) {
                case "PostgreSQL" -> new Types("text collate \"C\"", "timestamptz", "jsonb");
                case "MariaDB" -> new Types("text collate utf8mb4_nopad_bin", "datetime(6)", "json");
                default -> new Types("varchar", "timestamp(6) with time zone", "json");
            };
        }
    }

    private FirstLoad() {}

    static void intoEmptyDatabase(EntityManagerFactory factory, Inventory inventory) {
        factory.runInTransaction(
                entityManager -> entityManager.unwrap(Session.class).doWork(FirstLoad::makeTables));
        factory.runInTransaction(entityManager -> {
            if (inventory.types().stream().allMatch(type -> isEmpty(entityManager, type))) {
                requireFit(inventory);
                inventory.types().forEach(type -> inventory.rows(type).forEach(entityManager::persist));
            } else {
                LOG.info("The database has rows already, so it is served as it is and no data is loaded.");
            }
        });
    }

    private static void makeTables(Connection connection) throws SQLException {
        Types types = Types.of(connection.getMetaData().getDatabaseProductName());
        String script = script().replace("{text}", types.text())
                .replace("{instant}", types.instant())
                .replace("{json}", types.json());
        ScriptUtils.executeSqlScript(connection, new ByteArrayResource(script.getBytes(StandardCharsets.UTF_8)));
    }

    private static String script() {
        try {
            return new ClassPathResource("inventory.sql").getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static boolean isEmpty(EntityManager entityManager, Class<?> type) {
        return entityManager
                .createQuery("select 1 from " + type.getName(), Integer.class)
                .setMaxResults(1)
                .getResultList()
                .isEmpty();
    }

    /** A database would round these values without a word, and then answer for other data. */
    private static void requireFit(Inventory inventory) {
        for (Device device : inventory.rows(Device.class)) {
            BigDecimal price = device.getPrice();
            if (price != null && price.stripTrailingZeros().scale() > 2) {
                throw misfit("The price of device " + device.getId() + " has more than two decimal places");
            }
            if (isTooFine(device.getCreationDate()) || isTooFine(device.getModificationDate())) {
                throw misfit("A time of device " + device.getId() + " is finer than a microsecond");
            }
        }
        for (Network network : inventory.rows(Network.class)) {
            if (!network.getNetwork().equals(network.getNetwork().block())) {
                throw misfit("Network " + network.getId() + " has host bits set");
            }
        }
    }

    private static boolean isTooFine(Instant time) {
        return !time.equals(time.truncatedTo(ChronoUnit.MICROS));
    }

    private static InventoryDataException misfit(String what) {
        return new InventoryDataException(what + ", which its column cannot hold. --inventory.backend=memory can.");
    }
}
