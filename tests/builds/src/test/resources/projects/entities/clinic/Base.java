package clinic;

import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;

@MappedSuperclass
abstract class Base<K> {
    @Id
    private K id;
}
