package dev.filterable.builds.model;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.filterable.CustomField;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.Lookup;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.annotation.FilterMethod;
import dev.filterable.annotation.FilterRole;
import dev.filterable.annotation.FilterSecret;
import dev.filterable.annotation.FilterValue;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * A machine in a rack.
 *
 * @param name what the label on its {@code front} says
 * @param site where it stands
 */
@NullMarked
@Filterable(
        shortcuts = @Filterable.Shortcut(name = "region", path = "site.region"),
        ownParameters = "trace",
        converters = Money.InCents.class)
public record Device(
        long id,
        UUID uid,
        @FilterField(search = true, aliases = "hostname") String name,
        @FilterField(
                        lookups = {Lookup.EXACT, Lookup.REGEX},
                        sortable = false,
                        description = "As printed.")
                @Nullable
                String serial,
        @FilterField(ranked = true) Status status,
        @JsonProperty("CPUs") @Nullable Integer cpuCount,
        @Nullable Money price,
        @FilterField(name = "changed", modificationTime = true) Instant modified,
        @Nullable Site site,
        List<String> admins,
        @FilterField(
                        customFields = {
                            @FilterField.Custom(name = "owner"),
                            @FilterField.Custom(
                                    name = "tier",
                                    type = CustomField.Type.SELECT,
                                    options = {"gold", "silver"})
                        })
                Map<String, Object> customFields,
        @FilterSecret String password,
        @FilterIgnore String note,
        @JsonIgnore String internal) {

    public enum Status {
        @FilterValue("planned")
        PLANNED,
        @JsonProperty("in-service")
        ACTIVE,
        RETIRED
    }

    /** How many people run it. */
    @FilterField(computed = true, rendered = false)
    public int adminCount() {
        return admins.size();
    }

    /** Has more processors than this. */
    @FilterMethod
    static Filter<Device> biggerThan(int cpus) {
        return DeviceFilters.CPU_COUNT.gt(cpus);
    }

    @FilterRole("admin_role")
    static Filter<Device> runBy(String caller) {
        return DeviceFilters.ADMINS.any(DeviceFilters.ADMINS_VALUE.eq(caller));
    }
}
