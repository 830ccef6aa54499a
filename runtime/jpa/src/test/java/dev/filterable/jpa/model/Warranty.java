package dev.filterable.jpa.model;

import dev.filterable.Filterable;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.OneToOne;
import java.time.LocalDate;

@Entity
@Filterable
public class Warranty extends Stored {
    LocalDate ends;

    @OneToOne(fetch = FetchType.LAZY)
    Device device;
}
