package dev.filterable.dialects;

import dev.filterable.Dialect;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.inventory.model.AddressFilters;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.inventory.model.InterfaceFilters;
import dev.filterable.inventory.model.Inventory;
import dev.filterable.inventory.model.InventoryRow;
import dev.filterable.inventory.model.NetworkFilters;
import dev.filterable.inventory.model.RegionFilters;
import dev.filterable.inventory.model.SiteFilters;
import dev.filterable.inventory.model.TagFilters;
import dev.filterable.inventory.model.UserFilters;
import dev.filterable.rest.Queries;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The inventory in memory, with no server. */
public final class Fixture {
    public static final Inventory DATA = Inventory.builtIn();

    public static final Map<String, Schema<? extends InventoryRow>> SCHEMAS = new TreeMap<>(Map.of(
            "regions", RegionFilters.schema(),
            "sites", SiteFilters.schema(),
            "tags", TagFilters.schema(),
            "users", UserFilters.schema(),
            "devices", DeviceFilters.schema(),
            "interfaces", InterfaceFilters.schema(),
            "networks", NetworkFilters.schema(),
            "addresses", AddressFilters.schema()));

    /** Checks keys against the data, and has no caller. */
    public static final RequestContext CONTEXT =
            RequestContext.defaults().withKeys(InMemory.keys(schema -> DATA.rows(schema.rowType())));

    private Fixture() {}

    public static ListQuery<? extends InventoryRow> parse(Case request) {
        return Queries.parse(SCHEMAS.get(request.collection()), request.dialect(), request.query(), contextOf(request));
    }

    public static RequestContext contextOf(Case request) {
        boolean known = request.user() != null
                && !ids(ListQuery.of(UserFilters.schema(), UserFilters.USERNAME.eq(request.user())))
                        .isEmpty();
        return CONTEXT.withCaller(known ? request.user() : null);
    }

    public static ListQuery<? extends InventoryRow> parse(Dialect dialect, String collection, String rawQuery) {
        return Queries.parse(SCHEMAS.get(collection), dialect, rawQuery, CONTEXT);
    }

    public static <T> ResultPage<T> list(ListQuery<T> query) {
        return InMemory.list(query, DATA.rows(query.schema().rowType()));
    }

    /** Returns the ids on the query's page, in its order. */
    public static List<Long> ids(ListQuery<? extends InventoryRow> query) {
        return list(query).rows().stream().map(InventoryRow::getId).toList();
    }
}
