package dev.filterable.quarkus;

import dev.filterable.contract.SettingsContract;
import java.net.URI;

class QuarkusSettingsIT extends SettingsContract {
    @Override
    protected URI baseUrl() {
        return Application.WITH_OTHER_SETTINGS.url();
    }
}
