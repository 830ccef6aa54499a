package dev.filterable.quarkus;

import dev.filterable.contract.WebContract;
import java.net.URI;

class QuarkusContractIT extends WebContract {
    @Override
    protected URI baseUrl() {
        return Application.USUAL.url();
    }
}
