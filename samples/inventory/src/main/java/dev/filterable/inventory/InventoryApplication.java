package dev.filterable.inventory;

import dev.filterable.KeyLookup;
import dev.filterable.inventory.model.Inventory;
import dev.filterable.inventory.model.UserFilters;
import dev.filterable.spring.CreatePermission;
import dev.filterable.spring.RequestContextCustomizer;
import dev.filterable.spring.jpa.JpaLists;
import jakarta.persistence.EntityManagerFactory;
import java.nio.file.Path;
import java.util.Set;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.context.annotation.Bean;

/** Starts the server. */
@SpringBootApplication
public class InventoryApplication {
    public static void main(String[] args) {
        SpringApplication.run(InventoryApplication.class, args);
    }

    @Bean
    Inventory inventory(@Value("${inventory.data:}") String file) {
        return file.isEmpty() ? Inventory.builtIn() : Inventory.read(Path.of(file));
    }

    @Bean
    Backend backend(
            @Value("${inventory.backend}") String name,
            Inventory inventory,
            ObjectProvider<EntityManagerFactory> entities,
            ObjectProvider<JpaLists> lists) {
        return switch (name) {
            case "memory" -> new MemoryBackend(inventory);
            case "jpa" -> {
                FirstLoad.intoEmptyDatabase(entities.getObject(), inventory);
                yield new JpaBackend(lists.getObject());
            }
            default ->
                throw new InvalidConfigurationPropertyValueException(
                        "inventory.backend", name, "It must be jpa or memory.");
        };
    }

    /** The header X-User stands in for an application's own authentication. */
    @Bean
    RequestContextCustomizer callerAndKeys(Backend backend) {
        return (context, request) -> {
            KeyLookup keys = backend.keys();
            String name = request.getHeader("X-User");
            boolean known = name != null
                    && !keys.existing(UserFilters.schema(), UserFilters.USERNAME, Set.of(name))
                            .isEmpty();
            return context.withKeys(keys).withCaller(known ? name : null);
        };
    }

    /** Nautobot lists a field's choices only to callers who may create rows. The sample shows them to all. */
    @Bean
    CreatePermission everyoneSeesChoices() {
        return (request, schema) -> true;
    }
}
