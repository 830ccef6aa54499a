package dev.filterable.internal.write.server;

import dev.filterable.Dialect;
import java.util.Arrays;
import java.util.List;

/** A vendor's real server, which misreads some requests that its dialect's specification allows. */
public enum Product {
    AWX(Dialect.AWX, "AWX"),
    NAUTOBOT_1(Dialect.NAUTOBOT, "Nautobot 1.6"),
    NAUTOBOT_2(Dialect.NAUTOBOT, "Nautobot 2"),
    MANAGEIQ(Dialect.MANAGEIQ, "ManageIQ"),
    CONCRETE(Dialect.CONCRETE, "Concrete Datastore");

    private final Dialect dialect;
    private final String title;

    Product(Dialect dialect, String title) {
        this.dialect = dialect;
        this.title = title;
    }

    public static List<Product> speaking(Dialect dialect) {
        return Arrays.stream(values())
                .filter(product -> product.dialect == dialect)
                .toList();
    }

    public Dialect dialect() {
        return dialect;
    }

    @Override
    public String toString() {
        return title;
    }
}
