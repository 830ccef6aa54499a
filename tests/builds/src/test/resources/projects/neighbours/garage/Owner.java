package garage;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import java.util.List;

/** Its annotations use constants that Hibernate's processor generates. */
@Entity
@Filterable(shortcuts = @Filterable.Shortcut(name = Car_.PLATE, path = "cars.plate"))
public class Owner {
    @Id
    @FilterField(name = Car_.OWNER)
    public long id;

    @OneToMany(mappedBy = Car_.OWNER)
    public List<Car> cars;
}
