package dev.filterable.webflux;

import com.fasterxml.jackson.annotation.JsonView;
import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.rest.Envelope;
import dev.filterable.spring.Speaks;
import java.util.List;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;

/** An application whose endpoints show employees as its own rows, and inside other objects. */
@RestController
@Speaks(Dialect.AWX)
class Staff {
    interface Public {}

    interface Internal extends Public {}

    @Filterable
    record Employee(
            @JsonView(Public.class) long id,
            @JsonView(Public.class) String name,
            @JsonView(Internal.class) int salary,
            @JsonView(Internal.class) @FilterIgnore String password) {}

    static ResultPage<Employee> list(ListQuery<Employee> query) {
        return InMemory.list(query, List.of(new Employee(1, "Ann", 90001, "hunter2")));
    }

    @GetMapping("/no-view/own-rows")
    Envelope<Employee> ownRows(ListQuery<Employee> query) {
        return Envelope.of(list(query)).withRows(employee -> Map.of("who", employee.name()));
    }

    @GetMapping("/no-view/in-map")
    Map<String, Object> inMap(ListQuery<Employee> query) {
        return Map.of("data", list(query));
    }

    @GetMapping("/no-view/in-stream")
    Flux<Object> inStream(ListQuery<Employee> query) {
        return Flux.just(list(query));
    }
}
