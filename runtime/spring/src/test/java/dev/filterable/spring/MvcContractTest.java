package dev.filterable.spring;

import dev.filterable.contract.Shop;
import dev.filterable.contract.WebContract;
import java.net.URI;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

class MvcContractTest extends WebContract {
    private static Server server;

    @BeforeAll
    static void start() {
        server = ContractApplication.start(Shop.SETTINGS, "filterable.relaxed-query-chars=true");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Override
    protected URI baseUrl() {
        return URI.create(server.url());
    }
}
