package depot;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.filterable.Cidr;
import dev.filterable.CustomField;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.ValueConverter;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.annotation.FilterMethod;
import dev.filterable.annotation.FilterRole;
import dev.filterable.annotation.FilterSecret;
import dev.filterable.annotation.FilterValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A server in a rack. */
@Filterable(
        regex = true,
        converters = Machine.InCents.class,
        ownParameters = "trace",
        shortcuts = @Filterable.Shortcut(name = "region", path = "site.region"))
record Machine(
        long id,
        @FilterField(search = true, aliases = "host") String name,
        @JsonProperty("CPUs") Integer cpuCount,
        boolean active,
        @FilterField(computed = true) double load,
        @FilterField(sortable = false, rendered = false) BigDecimal weight,
        Money price,
        @FilterField(ranked = true) Level level,
        State state,
        LocalDate installedOn,
        @FilterField(modificationTime = true) Instant changedAt,
        @FilterField(address = true) String ip,
        Cidr network,
        @FilterField(
                        customFields = {
                            @FilterField.Custom(
                                    name = "tier",
                                    type = CustomField.Type.SELECT,
                                    options = {"gold", "silver"}),
                            @FilterField.Custom(name = "units", type = CustomField.Type.INTEGER)
                        })
                Map<String, Object> extras,
        List<String> tags,
        Site site,
        List<Port> ports,
        @FilterSecret String password,
        @FilterIgnore String remark) {

    enum Level {
        @FilterValue("low")
        LOW,
        @FilterValue("high")
        HIGH
    }

    enum State {
        UP,
        DOWN;

        @JsonValue
        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record Money(long cents) {}

    static final class InCents implements ValueConverter<Money, Long> {
        @Override
        public Long toFilterValue(Money money) {
            return money.cents();
        }

        @Override
        public Money fromFilterValue(Long cents) {
            return new Money(cents);
        }
    }

    @FilterMethod
    static Filter<Machine> biggerThan(int cpus) {
        return MachineFilters.CPU_COUNT.gt(cpus);
    }

    @FilterRole("admin_role")
    static Filter<Machine> taggedWith(String caller) {
        return MachineFilters.TAGS.any(MachineFilters.TAGS_VALUE.eq(caller));
    }
}
