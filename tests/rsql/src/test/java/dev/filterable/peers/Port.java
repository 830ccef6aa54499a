package dev.filterable.peers;

import dev.filterable.Filterable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.HashSet;
import java.util.Set;

@Entity
@Filterable
class Port {
    @Id
    Long id;

    String name;
    Integer speed;

    @ManyToOne(fetch = FetchType.LAZY)
    Machine machine;

    @ElementCollection
    Set<Integer> vlans = new HashSet<>();
}
