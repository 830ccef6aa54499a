package api;

import clinic.Owner;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@Filterable(entity = Owner.class)
public record OwnerDto(
        long id,
        @FilterField(path = "lastName") String name,
        @FilterField(path = "referrer.lastName") Optional<String> referredBy,
        @JsonIgnore boolean active,
        @JsonIgnore int scratch,
        Place address,
        Set<String> phones,
        @FilterField(path = "pets.name") List<String> petNames,
        List<Animal> pets) {

    public record Place(@FilterField(path = "city") String town) {}

    public record Animal(int id, String name, @JsonBackReference OwnerDto owner) {}
}
