package dev.filterable.jakarta;

import dev.filterable.contract.SettingsContract;
import dev.filterable.contract.Shop;
import java.net.URI;
import org.junit.jupiter.api.AutoClose;

class JerseySettingsTest extends SettingsContract {
    @AutoClose
    private static final Jersey JERSEY = Jersey.shop(Shop.OTHER_SETTINGS, "/shop");

    @Override
    protected URI baseUrl() {
        return JERSEY.url();
    }
}
