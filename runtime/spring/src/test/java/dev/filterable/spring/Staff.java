package dev.filterable.spring;

import com.fasterxml.jackson.annotation.JsonView;
import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterMethod;
import dev.filterable.rest.Envelope;
import jakarta.persistence.Embeddable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** An application whose endpoints show employees through Jackson's views. */
@RestController
@RequestMapping("/{dialect}")
@Speaks(pathVariable = "dialect")
class Staff {
    interface Names {}

    interface Public extends Names {}

    interface Internal extends Public {}

    @Embeddable
    record Home(@JsonView(Public.class) String city, @JsonView(Internal.class) String street) {}

    @Embeddable
    record Bank(@JsonView(Public.class) String branch) {}

    @Filterable
    @JsonView(Names.class)
    record Team(@JsonView(Public.class) long id, String label, @JsonView(Internal.class) int budget) {}

    @Filterable
    record Employee(
            @JsonView(Public.class) long id,
            @JsonView(Names.class) @FilterField(search = true) String name,
            @JsonView(Internal.class) int salary,
            @JsonView(Internal.class) @FilterField(search = true) String review,
            String desk,
            @JsonView(Public.class) Home home,
            @JsonView(Internal.class) Bank bank,
            @JsonView(Names.class) Team team) {
        @FilterMethod
        static Filter<Employee> earnsOver(int amount) {
            return Staff_EmployeeFilters.SALARY.gt(amount);
        }

        @FilterMethod
        @JsonView(Public.class)
        static Filter<Employee> called(String name) {
            return Staff_EmployeeFilters.NAME.eq(name);
        }
    }

    static final List<Employee> ALL = List.of(
            new Employee(
                    1,
                    "Ann",
                    90001,
                    "brilliant",
                    "D1",
                    new Home("Oslo", "Elm"),
                    new Bank("North"),
                    new Team(7, "Red", 70007)),
            new Employee(
                    2,
                    "Bo",
                    50005,
                    "tardy",
                    "D2",
                    new Home("Rome", "Oak"),
                    new Bank("South"),
                    new Team(8, "Blue", 80008)));

    @GetMapping("/page")
    @JsonView(Public.class)
    ResultPage<Employee> page(ListQuery<Employee> query) {
        return InMemory.list(query, ALL);
    }

    @GetMapping("/entity")
    @JsonView(Public.class)
    ResponseEntity<?> entity(ListQuery<Employee> query) {
        return ResponseEntity.ok(page(query));
    }

    @GetMapping("/object")
    @JsonView(Public.class)
    Object object(ListQuery<Employee> query) {
        return Envelope.of(page(query));
    }

    @GetMapping("/future")
    @JsonView(Public.class)
    CompletableFuture<Object> future(ListQuery<Employee> query) {
        return CompletableFuture.supplyAsync(() -> page(query));
    }

    @GetMapping("/in-map")
    @JsonView(Public.class)
    Map<String, Object> inMap(ListQuery<Employee> query) {
        return Map.of("data", ownRows(query));
    }

    @GetMapping("/own-rows")
    @JsonView(Public.class)
    Envelope<Employee> ownRows(ListQuery<Employee> query) {
        return Envelope.of(page(query)).withRows(Function.identity());
    }

    @GetMapping("/plain")
    @JsonView(Public.class)
    List<Employee> plain(ListQuery<Employee> query) {
        return page(query).rows();
    }

    @GetMapping("/own-parameter")
    @JsonView(Public.class)
    ResultPage<Employee> ownParameter(ListQuery<Employee> query, @RequestParam String review) {
        return page(query);
    }

    @GetMapping("/names")
    @JsonView(Names.class)
    ResultPage<Employee> names(ListQuery<Employee> query) {
        return page(query);
    }

    @GetMapping("/internal")
    @JsonView(Internal.class)
    ResultPage<Employee> internal(ListQuery<Employee> query) {
        return page(query);
    }

    @GetMapping("/no-view")
    ResultPage<Employee> noView(ListQuery<Employee> query) {
        return page(query);
    }

    @GetMapping("/self-parsed")
    @JsonView(Public.class)
    Object selfParsed(@RequestParam String as) {
        ResultPage<Employee> page = page(Staff_EmployeeFilters.parse(Dialect.AWX, ""));
        return Map.of("page", page, "envelope", Envelope.of(page), "map", Map.of("data", page))
                .get(as);
    }
}
