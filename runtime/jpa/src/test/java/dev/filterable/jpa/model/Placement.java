package dev.filterable.jpa.model;

import jakarta.persistence.Embeddable;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;

@Embeddable
public class Placement {
    String room;
    Integer rack;

    @ManyToOne(fetch = FetchType.LAZY)
    Site backupSite;
}
