package garage;

import dev.filterable.Filterable;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

@Entity
@Filterable
public class Car {
    @Id
    public long id;

    public String plate;

    @ManyToOne
    public Owner owner;
}
