package dev.filterable.billing;

import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.spring.jpa.JpaLists;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** A new list, which has no callers to keep and so answers in the dialect's own envelope. */
@RestController
record CustomerController(JpaLists lists) {
    @GetMapping("/customers")
    ResultPage<CustomerDto> list(ListQuery<CustomerDto> query) {
        return lists.list(query);
    }
}
