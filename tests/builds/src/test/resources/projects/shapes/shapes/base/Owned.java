package shapes.base;

import java.util.List;

public abstract class Owned<K, O, L> extends Root<K> {
    private final O owner;
    public final List<L> labels;
    protected String outOfReach;

    protected Owned(K id, O owner, List<L> labels) {
        super(id);
        this.owner = owner;
        this.labels = labels;
    }

    public O getOwner() {
        return owner;
    }
}
