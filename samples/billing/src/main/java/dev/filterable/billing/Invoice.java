package dev.filterable.billing;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import org.hibernate.annotations.TenantId;
import org.jspecify.annotations.Nullable;

@Entity
public class Invoice {
    /** Where an invoice is in its life. */
    public enum Status {
        DRAFT,
        SENT,
        PAID
    }

    @Id
    private Long id;

    @TenantId
    private String tenant;

    @Column(nullable = false)
    private String number;

    @Enumerated(EnumType.STRING)
    @Column(nullable = false)
    private Status status;

    @Column(nullable = false)
    private BigDecimal totalAmount;

    @Column(nullable = false)
    private Date issuedAt;

    private @Nullable Date paidAt;

    /** No DTO shows it, so no request can filter or sort by it. */
    private @Nullable String internalNote;

    @ManyToOne(optional = false, fetch = FetchType.LAZY)
    private Customer customer;

    @OneToMany(mappedBy = "invoice")
    @OrderBy("id")
    private List<InvoiceLine> lines = new ArrayList<>();

    protected Invoice() {}

    public Long getId() {
        return id;
    }

    public String getTenant() {
        return tenant;
    }

    public String getNumber() {
        return number;
    }

    public Status getStatus() {
        return status;
    }

    public BigDecimal getTotalAmount() {
        return totalAmount;
    }

    public Date getIssuedAt() {
        return issuedAt;
    }

    public @Nullable Date getPaidAt() {
        return paidAt;
    }

    public @Nullable String getInternalNote() {
        return internalNote;
    }

    public Customer getCustomer() {
        return customer;
    }

    public List<InvoiceLine> getLines() {
        return lines;
    }
}
