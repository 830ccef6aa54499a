package dev.filterable.inventory;

import dev.filterable.Dialect;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.inventory.model.Address;
import dev.filterable.inventory.model.Device;
import dev.filterable.inventory.model.Interface;
import dev.filterable.inventory.model.Network;
import dev.filterable.inventory.model.Region;
import dev.filterable.inventory.model.Site;
import dev.filterable.inventory.model.Tag;
import dev.filterable.inventory.model.User;
import dev.filterable.spring.ByKey;
import dev.filterable.spring.Speaks;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The eight collections and their single rows, each in the dialect that its path names. */
@RestController
@RequestMapping("/{dialect}")
@Speaks(
        pathVariable = "dialect",
        value = {Dialect.AWX, Dialect.NAUTOBOT, Dialect.MANAGEIQ, Dialect.CONCRETE, Dialect.BLUECAT},
        named = "rsql")
@io.swagger.v3.oas.annotations.tags.Tag(name = "Inventory")
class InventoryController {
    private final Backend backend;

    InventoryController(Backend backend) {
        this.backend = backend;
    }

    @GetMapping({"/regions", "/regions/"})
    ResultPage<Region> regions(ListQuery<Region> query) {
        return backend.list(query);
    }

    @GetMapping({"/regions/{id}", "/regions/{id}/"})
    ResultPage<Region> region(@ByKey ListQuery<Region> query) {
        return backend.list(query);
    }

    @GetMapping({"/sites", "/sites/"})
    ResultPage<Site> sites(ListQuery<Site> query) {
        return backend.list(query);
    }

    @GetMapping({"/sites/{id}", "/sites/{id}/"})
    ResultPage<Site> site(@ByKey ListQuery<Site> query) {
        return backend.list(query);
    }

    @GetMapping({"/tags", "/tags/"})
    ResultPage<Tag> tags(ListQuery<Tag> query) {
        return backend.list(query);
    }

    @GetMapping({"/tags/{id}", "/tags/{id}/"})
    ResultPage<Tag> tag(@ByKey ListQuery<Tag> query) {
        return backend.list(query);
    }

    @GetMapping({"/users", "/users/"})
    ResultPage<User> users(ListQuery<User> query) {
        return backend.list(query);
    }

    @GetMapping({"/users/{id}", "/users/{id}/"})
    ResultPage<User> user(@ByKey ListQuery<User> query) {
        return backend.list(query);
    }

    @GetMapping({"/devices", "/devices/"})
    ResultPage<Device> devices(ListQuery<Device> query) {
        return backend.list(query);
    }

    @GetMapping({"/devices/{id}", "/devices/{id}/"})
    ResultPage<Device> device(@ByKey ListQuery<Device> query) {
        return backend.list(query);
    }

    @GetMapping({"/interfaces", "/interfaces/"})
    ResultPage<Interface> interfaces(ListQuery<Interface> query) {
        return backend.list(query);
    }

    @GetMapping({"/interfaces/{id}", "/interfaces/{id}/"})
    ResultPage<Interface> networkInterface(@ByKey ListQuery<Interface> query) {
        return backend.list(query);
    }

    @GetMapping({"/networks", "/networks/"})
    ResultPage<Network> networks(ListQuery<Network> query) {
        return backend.list(query);
    }

    @GetMapping({"/networks/{id}", "/networks/{id}/"})
    ResultPage<Network> network(@ByKey ListQuery<Network> query) {
        return backend.list(query);
    }

    @GetMapping({"/addresses", "/addresses/"})
    ResultPage<Address> addresses(ListQuery<Address> query) {
        return backend.list(query);
    }

    @GetMapping({"/addresses/{id}", "/addresses/{id}/"})
    ResultPage<Address> address(@ByKey ListQuery<Address> query) {
        return backend.list(query);
    }
}
