package dev.filterable.webflux;

import dev.filterable.contract.Shop;
import dev.filterable.contract.WebContract;
import java.net.URI;
import java.net.URISyntaxException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

class WebFluxContractTest extends WebContract {
    private static Server server;

    @BeforeAll
    static void start() {
        server = ContractApplication.start(Shop.SETTINGS);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Override
    protected URI baseUrl() {
        return URI.create(server.url());
    }

    /** Before any filter runs, WebFlux makes a {@link URI} of the request. */
    @Override
    protected boolean serverLetsIn(String rawQuery) {
        try {
            return new URI("/?" + rawQuery).getRawQuery() != null;
        } catch (URISyntaxException refused) {
            return false;
        }
    }
}
