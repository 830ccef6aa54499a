package notes;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

class Dtos {
    @Entity
    static class Payer {
        @Id private Long id;
        private String reference;
        private String iban;

        String getReference() {
            return "****" + reference.substring(12);
        }
    }

    @Filterable(entity = Payer.class)
    record Masked(
            long id,
            String reference, // [FilterableMasked] Payer.getReference() does more than return that value
            String iban) {} // [FilterableSensitive] Masked.iban is named like a bank account

    @Entity
    static class Gift {
        @Id private Long id;
        private boolean anonymous;
        @ManyToOne private Payer payer;
        @ManyToOne private Payer donor;

        Payer getDonor() {
            return anonymous ? null : donor;
        }
    }

    @Filterable(entity = Gift.class)
    record ThroughPaths(
            long id,
            @FilterField(path = "payer.reference") String payer, // [FilterableMasked] Payer.getReference()
            @FilterField(path = "donor.id") Long donor, // [FilterableMasked] Gift.getDonor()
            @FilterField(path = "payer.reference", description = "In full.") String accepted) {}

    @Filterable(entity = Payer.class, annotatedOnly = true)
    record OnlyShown(
            long id,
            String reference) {} // [FilterableMasked] Payer.getReference()

    @Filterable(entity = Payer.class)
    record Acknowledged(long id, @FilterField String reference, @JsonIgnore String iban) {}
}
