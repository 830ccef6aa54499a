package legacy;

import jakarta.persistence.MappedSuperclass;

@MappedSuperclass
public abstract class Persistent extends Stored<Long> {
    protected Persistent(long id) {
        super(id);
    }
}
