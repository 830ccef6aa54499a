package dev.filterable.webflux;

import dev.filterable.contract.SettingsContract;
import dev.filterable.contract.Shop;
import java.net.URI;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

class WebFluxSettingsContractTest extends SettingsContract {
    private static Server server;

    @BeforeAll
    static void start() {
        server = ContractApplication.start(Shop.OTHER_SETTINGS, "spring.webflux.base-path=/shop");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Override
    protected URI baseUrl() {
        return URI.create(server.url() + "/shop");
    }
}
