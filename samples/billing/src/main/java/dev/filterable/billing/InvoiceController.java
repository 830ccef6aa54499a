package dev.filterable.billing;

import dev.filterable.ListQuery;
import dev.filterable.spring.jpa.JpaLists;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The list had no filters at first. The sample's README shows the three lines that changed here. */
@RestController
record InvoiceController(InvoiceRepository invoices, JpaLists lists) {
    @GetMapping("/invoices")
    Page<InvoiceDto> list(ListQuery<InvoiceDto> query, Pageable pageable) {
        return lists.page(query, pageable);
    }

    @GetMapping("/invoices/{id}")
    ResponseEntity<InvoiceDto> one(@PathVariable("id") long id) {
        return ResponseEntity.of(invoices.findById(id).map(InvoiceDto::of));
    }
}
