package dev.filterable.webflux;

import com.fasterxml.jackson.annotation.JsonView;
import dev.filterable.Dialect;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.rest.Envelope;
import dev.filterable.spring.Speaks;
import dev.filterable.webflux.Staff.Employee;
import java.util.Map;
import java.util.function.Function;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Endpoints that show employees through a Jackson view. */
@RestController
@Speaks(Dialect.AWX)
class ViewedStaff {
    @GetMapping("/page")
    @JsonView(Staff.Public.class)
    Mono<ResultPage<Employee>> page(ListQuery<Employee> query) {
        return Mono.just(Staff.list(query));
    }

    @GetMapping("/untyped")
    @JsonView(Staff.Public.class)
    Mono<Object> untyped(ListQuery<Employee> query) {
        return Mono.just(Staff.list(query));
    }

    @GetMapping("/own-rows")
    @JsonView(Staff.Public.class)
    Envelope<Employee> ownRows(ListQuery<Employee> query) {
        return Envelope.of(Staff.list(query)).withRows(Function.identity());
    }

    @GetMapping("/in-map")
    @JsonView(Staff.Public.class)
    ResponseEntity<Map<String, Object>> inMap(ListQuery<Employee> query) {
        return ResponseEntity.ok(Map.of("data", ownRows(query)));
    }

    @GetMapping("/plain")
    @JsonView(Staff.Public.class)
    Flux<Employee> plain(ListQuery<Employee> query) {
        return Flux.fromIterable(Staff.list(query).rows());
    }

    @GetMapping("/self-parsed")
    @JsonView(Staff.Public.class)
    ResultPage<Employee> selfParsed() {
        return Staff.list(Staff_EmployeeFilters.parse(Dialect.AWX, ""));
    }
}
