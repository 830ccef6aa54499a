package shapes.base;

/** Package-private, so that its public getter is reached only through a subclass. */
abstract class Root<K> {
    private final K id;

    Root(K id) {
        this.id = id;
    }

    public K getId() {
        return id;
    }
}
