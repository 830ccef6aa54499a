package dev.filterable.billing;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import java.util.List;

/** A customer as callers see it. Two of its members are named differently from the entity's attributes. */
@Filterable(entity = Customer.class)
public record CustomerDto(
        long id,
        @FilterField(path = "companyName", search = true) String name,
        @FilterField(path = "invoices.number") List<String> invoiceNumbers) {}
