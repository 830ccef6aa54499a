package boats;

import lombok.Getter;
import lombok.Setter;

@Getter
@Setter
public abstract class Registered<K> {
    private K id;
}
