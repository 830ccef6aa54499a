package notes;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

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

    @Filterable(entity = Payer.class)
    record Acknowledged(long id, @FilterField String reference, @JsonIgnore String iban) {}
}
