package dev.filterable.billing;

import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The list as it was before it had filters. */
final class InvoiceControllerBefore {
    private InvoiceControllerBefore() {}

    @RestController
    @RequestMapping("/before")
    record InvoiceController(InvoiceRepository invoices) {
        @GetMapping("/invoices")
        Page<InvoiceDto> list(Pageable pageable) {
            return invoices.findAll(pageable).map(InvoiceDto::of);
        }
    }
}
