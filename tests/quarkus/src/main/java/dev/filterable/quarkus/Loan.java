package dev.filterable.quarkus;

import dev.filterable.Filterable;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;

/** A plain entity, for Panache's repository style. */
@Entity
@Filterable
public class Loan {
    @Id
    private Long id;

    private String reader;
    private LocalDate due;

    @ManyToOne(fetch = FetchType.LAZY)
    private Volume volume;

    public Long getId() {
        return id;
    }

    public String getReader() {
        return reader;
    }

    public LocalDate getDue() {
        return due;
    }

    public Volume getVolume() {
        return volume;
    }
}
