package clinic;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.List;
import java.util.Set;

/** It has no getters, and its id is of a generic base class. */
@Entity
public class Owner extends Base<Long> {
    private String lastName;
    private String email;
    private boolean active;
    private Address address;

    @ElementCollection
    private List<String> phones;

    @ManyToOne
    private Owner referrer;

    @OneToMany(mappedBy = "owner")
    private Set<Pet> pets;
}
