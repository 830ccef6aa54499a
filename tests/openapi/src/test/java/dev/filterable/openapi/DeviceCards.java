package dev.filterable.openapi;

import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.inventory.model.Device;
import dev.filterable.inventory.model.Inventory;
import dev.filterable.spring.Speaks;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** An endpoint with a mapper of its own, served beside the sample's. */
@RestController
class DeviceCards {
    record Card(long id, String label, List<Line> lines) {
        static Card of(Device device) {
            return new Card(
                    device.getId(),
                    device.getName(),
                    List.of(new Line("status", device.getStatus().name())));
        }
    }

    record Line(String caption, String text) {}

    @GetMapping("/{dialect}/cards")
    @Speaks(pathVariable = "dialect")
    ResultPage<Card> cards(ListQuery<Device> query) {
        return InMemory.list(query, Inventory.builtIn().rows(Device.class)).map(Card::of);
    }
}
