package shapes;

import dev.filterable.annotation.FilterSecret;

public interface Named<K> {
    K getId();

    /** What people call it. */
    String getName();

    @FilterSecret
    String getToken();
}
