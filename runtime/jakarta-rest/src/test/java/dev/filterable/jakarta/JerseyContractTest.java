package dev.filterable.jakarta;

import dev.filterable.contract.Shop;
import dev.filterable.contract.WebContract;
import java.net.URI;
import org.junit.jupiter.api.AutoClose;

class JerseyContractTest extends WebContract {
    @AutoClose
    private static final Jersey JERSEY = Jersey.shop(Shop.SETTINGS, "");

    @Override
    protected URI baseUrl() {
        return JERSEY.url();
    }

    /** Jersey makes a {@link URI} of each request before any provider sees it. That class allows only the brackets. */
    @Override
    protected boolean serverLetsIn(String rawQuery) {
        return !rawQuery.matches(".*[>\"%].*");
    }
}
