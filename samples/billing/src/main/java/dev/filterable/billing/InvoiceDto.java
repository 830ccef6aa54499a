package dev.filterable.billing;

import dev.filterable.Filterable;
import java.math.BigDecimal;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An invoice as callers see it. */
@Filterable(entity = Invoice.class)
public record InvoiceDto(
        long id,
        String number,
        Invoice.Status status,
        BigDecimal totalAmount,
        Date issuedAt,
        @Nullable Date paidAt,
        Buyer customer,
        List<Line> lines) {

    /** The customer of an invoice. */
    public record Buyer(long id, String companyName) {}

    /** One line of an invoice. */
    public record Line(String product, int quantity) {}

    static InvoiceDto of(Invoice invoice) {
        Customer customer = invoice.getCustomer();
        return new InvoiceDto(
                invoice.getId(),
                invoice.getNumber(),
                invoice.getStatus(),
                invoice.getTotalAmount(),
                invoice.getIssuedAt(),
                invoice.getPaidAt(),
                new Buyer(customer.getId(), customer.getCompanyName()),
                invoice.getLines().stream()
                        .map(line -> new Line(line.getProduct(), line.getQuantity()))
                        .toList());
    }
}
