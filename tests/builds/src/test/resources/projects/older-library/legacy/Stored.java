package legacy;

import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;

/** Other packages cannot even name this class. */
@MappedSuperclass
abstract class Stored<I> {
    @Id
    private I id;

    Stored(I id) {
        this.id = id;
    }

    @Override
    public String toString() {
        return "#" + id;
    }
}
