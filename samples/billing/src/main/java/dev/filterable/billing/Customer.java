package dev.filterable.billing;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.annotations.TenantId;
import org.jspecify.annotations.Nullable;

@Entity
public class Customer {
    @Id
    private Long id;

    @TenantId
    private String tenant;

    @Column(nullable = false)
    private String companyName;

    /** No DTO shows it, so no request can filter or sort by it. */
    private @Nullable Integer creditScore;

    @OneToMany(mappedBy = "customer")
    @OrderBy("id")
    private List<Invoice> invoices = new ArrayList<>();

    protected Customer() {}

    public Long getId() {
        return id;
    }

    public String getCompanyName() {
        return companyName;
    }

    public @Nullable Integer getCreditScore() {
        return creditScore;
    }

    public String getTenant() {
        return tenant;
    }

    public List<Invoice> getInvoices() {
        return invoices;
    }
}
