package garage;

import com.google.auto.value.AutoValue;
import dev.filterable.Filterable;

@AutoValue
@Filterable
public abstract class Part {
    public abstract String name();

    public abstract int count();

    public static Part of(String name, int count) {
        return new AutoValue_Part(name, count);
    }
}
