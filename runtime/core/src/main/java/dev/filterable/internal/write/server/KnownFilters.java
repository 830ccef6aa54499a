package dev.filterable.internal.write.server;

import static dev.filterable.Quirk.IGNORES_CASE;
import static dev.filterable.Quirk.IN_MEGABYTES;
import static dev.filterable.Quirk.NATURAL_KEY_ONLY;
import static dev.filterable.Quirk.NO_ID_FILTER;
import static dev.filterable.Quirk.NO_LOOKUPS;
import static dev.filterable.Quirk.SINGLE_VALUED;
import static dev.filterable.Quirk.TRIMS_VALUES;

import dev.filterable.Quirk;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is known of the products' own filters: where a name differs from its member's, and each filter's quirks. */
final class KnownFilters {
    private static final Map<String, String> NAUTOBOT_1_NAMES = Map.of("tags", "tag", "device_role", "role");

    private static final Map<String, Set<Quirk>> NAUTOBOT_1_QUIRKS = Map.of(
            "tag", Set.of(NATURAL_KEY_ONLY, NO_ID_FILTER),
            "status", Set.of(NATURAL_KEY_ONLY, NO_ID_FILTER),
            "location", Set.of(NO_ID_FILTER),
            "device_redundancy_group", Set.of(NO_ID_FILTER),
            "face", Set.of(SINGLE_VALUED),
            "mode", Set.of(SINGLE_VALUED),
            "family", Set.of(SINGLE_VALUED, NO_LOOKUPS),
            "serial", Set.of(SINGLE_VALUED, IGNORES_CASE, TRIMS_VALUES, NO_LOOKUPS),
            "mac_address", Set.of(IGNORES_CASE));

    private static final Map<String, Set<Quirk>> NAUTOBOT_2_QUIRKS = Map.of(
            "created", Set.of(SINGLE_VALUED),
            "last_updated", Set.of(SINGLE_VALUED),
            "serial", Set.of(IGNORES_CASE, NO_LOOKUPS),
            "mac_address", Set.of(IGNORES_CASE));

    /** ManageIQ finds a column's unit by the column's name, whatever its table. */
    private static final Pattern MANAGEIQ_MEGABYTES = Pattern.compile(String.join(
            "|",
            "memory_mb|mem_cpu|ram_size",
            "aggregate_(all_vm_|direct_vm_|vm_)?memory",
            "\\w*derived_memory_\\w+",
            "memory_\\w*metric",
            "\\w*recommended_mem|\\w*mem_recommended_change"));

    private KnownFilters() {}

    static @Nullable String nameOf(Product product, String member) {
        return product == Product.NAUTOBOT_1 ? NAUTOBOT_1_NAMES.get(member) : null;
    }

    static Set<Quirk> quirksOf(Product product, String filter) {
        return switch (product) {
            case NAUTOBOT_1 -> NAUTOBOT_1_QUIRKS.getOrDefault(filter, Set.of());
            case NAUTOBOT_2 -> NAUTOBOT_2_QUIRKS.getOrDefault(filter, Set.of());
            case MANAGEIQ -> MANAGEIQ_MEGABYTES.matcher(filter).matches() ? Set.of(IN_MEGABYTES) : Set.of();
            case AWX, CONCRETE -> Set.of();
        };
    }
}
