package schemas;

import com.fasterxml.jackson.annotation.*;
import dev.filterable.*;
import dev.filterable.annotation.*;
import java.util.*;

/** A host, with each shape of member, each form of value and each setting. */
@Filterable(
        shortcuts = @Filterable.Shortcut(name = "city", path = "site.city"),
        ownParameters = "trace",
        converters = Host.InCents.class)
record Host(
        long id,
        @FilterField(search = true, aliases = "hostname", description = "As printed.") String name,
        @FilterField(lookups = {Lookup.EXACT, Lookup.REGEX}, sortable = false) String serial,
        @JsonProperty("CPUs") Integer cpuCount,
        @FilterField(name = "state") Status status,
        Tier tier,
        Money price,
        inet.ipaddr.IPAddress address,
        @JsonIgnoreProperties("owner") Site site,
        @JsonIncludeProperties({"id", "city"}) List<Site> backups,
        List<String> tags,
        @FilterField(customFields = @FilterField.Custom(name = "size", type = CustomField.Type.SELECT, options = {"s", "m"}))
                Map<String, Object> extras,
        @FilterSecret String password,
        @JsonIgnore String note) {

    enum Status { @FilterValue("in-service") ON, OFF }

    enum Tier {
        GOLD("au"), SILVER("ag");

        @JsonValue final String symbol;

        Tier(String symbol) { this.symbol = symbol; }
    }

    record Money(long cents) {}

    static class InCents implements ValueConverter<Money, Long> {
        public Long toFilterValue(Money money) { return money.cents(); }

        public Money fromFilterValue(Long cents) { return new Money(cents); }
    }

    @FilterMethod
    static Filter<Host> biggerThan(int cpus) { return Filter.always(); }

    @FilterRole("admin_role")
    static Filter<Host> runBy(String caller) { return Filter.never(); }

    @Filterable
    record Site(long id, String city, String owner) {}
}
