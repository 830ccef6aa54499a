package dev.filterable.openapi;

import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.QueryDialect;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.ValueType;
import dev.filterable.inventory.model.AddressFilters;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.inventory.model.InterfaceFilters;
import dev.filterable.inventory.model.NetworkFilters;
import dev.filterable.inventory.model.RegionFilters;
import dev.filterable.inventory.model.SiteFilters;
import dev.filterable.inventory.model.TagFilters;
import dev.filterable.inventory.model.UserFilters;
import dev.filterable.rsql.RsqlDialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The schemas whose documents are tested. */
final class Models {
    static final Map<String, Schema<?>> INVENTORY = new TreeMap<>(Map.of(
            "regions", RegionFilters.schema(),
            "sites", SiteFilters.schema(),
            "tags", TagFilters.schema(),
            "users", UserFilters.schema(),
            "devices", DeviceFilters.schema(),
            "interfaces", InterfaceFilters.schema(),
            "networks", NetworkFilters.schema(),
            "addresses", AddressFilters.schema()));

    private static final List<ValueType<?>> TYPES =
            List.of(ValueType.STRING, ValueType.STRING, ValueType.INT, ValueType.INSTANT, ValueType.BIG_DECIMAL);

    private Models() {}

    /** Returns the built-in dialects, and RSQL for a plug-in. */
    static List<QueryDialect> dialects() {
        List<QueryDialect> all = new ArrayList<>(List.of(Dialect.values()));
        all.add(RsqlDialect.INSTANCE);
        return all;
    }

    /** Returns the schemas that the processor has made. */
    static List<Schema<?>> processed() {
        List<Schema<?>> all = new ArrayList<>(INVENTORY.values());
        all.addAll(List.of(ParcelFilters.schema(), Parcel_StopFilters.schema(), BookingFilters.schema()));
        return all;
    }

    /** Returns the first of a ring of types, each with this many fields and related to itself and both neighbours. */
    static Schema<Object> ring(int types, int fields) {
        List<Schema<Object>> ring = new ArrayList<>();
        for (int i = 0; i < types; i++) {
            int index = i;
            Schema.Builder<Object> schema = Schema.builder(Object.class).name("Wide" + i);
            schema.add(field("id", ValueType.LONG, Trait.KEY));
            for (int f = 1; f < fields; f++) {
                schema.add(field("field_" + f, TYPES.get(f % TYPES.size()), Trait.NULLABLE));
            }
            schema.add(
                    new ToOne<>(Relation.named("parent").is(Trait.NULLABLE), () -> ring.get(index), row -> null),
                    new ToOne<>(Relation.named("next"), () -> ring.get((index + 1) % types), row -> null),
                    new ToMany<>(Relation.named("before"), () -> ring.get((index + types - 1) % types), row -> null));
            ring.add(schema.build());
        }
        return ring.get(0);
    }

    static <V> Field<Object, V> field(String name, ValueType<V> type, Trait... traits) {
        return new Field<>(Field.<Object, V>of(name, type, row -> null).is(traits));
    }
}
