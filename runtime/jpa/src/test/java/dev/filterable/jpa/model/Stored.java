package dev.filterable.jpa.model;

import dev.filterable.annotation.FilterIgnore;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.util.UUID;

@MappedSuperclass
public abstract class Stored {
    @Id
    private Long id;

    private UUID uid;

    @FilterIgnore
    private int tenant;

    void identify(long id, UUID uid) {
        this.id = id;
        this.uid = uid;
        this.tenant = (int) (id % 3);
    }

    public Long getId() {
        return id;
    }

    public UUID getUid() {
        return uid;
    }

    public int getTenant() {
        return tenant;
    }

    @Override
    public String toString() {
        return String.valueOf(getId());
    }
}
