package dev.filterable.dialects.writing;

import dev.filterable.Cidr;
import dev.filterable.CustomField;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.NonNull;

/** The records that a client of each vendor's product would declare. */
final class Vendors {
    private Vendors() {}

    @Filterable(regex = true)
    record Job(
            long id,
            @NonNull String name,
            @NonNull String type,
            String workUnitId,
            Instant created,
            Map<String, Object> artifacts,
            Group inventory,
            List<Group> groups,
            List<Group> tags) {}

    @Filterable
    record Group(long id, @NonNull String name, int size) {}

    enum Face {
        FRONT,
        REAR
    }

    @Filterable(regex = true)
    record Device(
            UUID id,
            String name,
            @NonNull String serial,
            String macAddress,
            Face face,
            Integer position,
            BigDecimal latitude,
            @NonNull LocalDate created,
            @NonNull Instant lastUpdated,
            Slugged platform,
            Slugged deviceRole,
            Slugged deviceType,
            Slugged status,
            Slugged location,
            List<Slugged> tags,
            List<Slugged> racks,
            @FilterField(
                            customFields = {
                                @FilterField.Custom(name = "owner"),
                                @FilterField.Custom(name = "watts", type = CustomField.Type.INTEGER)
                            })
                    Map<String, Object> customFields) {}

    @Filterable
    record Slugged(UUID id, @FilterField(naturalKey = true) @NonNull String slug) {}

    @Filterable
    record Prefix(UUID id, @FilterField(network = true) @NonNull Cidr prefix) {}

    @Filterable
    record IpAddress(UUID id, @FilterField(address = true) @NonNull Cidr address) {}

    @Filterable(regex = true)
    record Vm(
            long id,
            @NonNull String name,
            @NonNull Instant createdOn,
            BigDecimal cost,
            Hardware hardware,
            Hardware oldHardware,
            List<Snapshot> snapshots) {}

    @Filterable
    record Hardware(long id, Integer memoryMb, Integer vTotalDisks) {}

    @Filterable(regex = true)
    record Snapshot(long id, @NonNull String name) {}

    enum Level {
        SIMPLEUSER,
        MANAGER,
        ADMIN
    }

    @Filterable
    record Project(
            @FilterField(key = true) UUID uid,
            @NonNull String name,
            int priority,
            Integer seats,
            BigDecimal budget,
            LocalDate deadline,
            Boolean approved,
            @NonNull Instant creationDate,
            @FilterField(ranked = true) @NonNull Level level,
            @FilterField(customFields = @FilterField.Custom(name = "billing")) Map<String, Object> settings,
            UUID managerUid,
            Client client,
            List<Client> partners) {}

    @Filterable
    record Client(@FilterField(key = true) UUID uid, @NonNull String name, @NonNull String industry) {}
}
