package legacy;

import jakarta.persistence.Entity;

@Entity
public class Office extends Persistent {
    public String name = "Head office";

    public Office(long id) {
        super(id);
    }
}
