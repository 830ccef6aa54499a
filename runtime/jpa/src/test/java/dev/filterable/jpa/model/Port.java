package dev.filterable.jpa.model;

import dev.filterable.Filterable;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapsId;
import java.io.Serializable;

@Entity
@Filterable
public class Port {
    @Embeddable
    public record Key(Long owner, Integer slot) implements Serializable {}

    @EmbeddedId
    Key key;

    @MapsId("owner")
    @JoinColumn(name = "device_id")
    @ManyToOne(fetch = FetchType.LAZY)
    Device device;

    String name;
    Integer speed;

    @Override
    public String toString() {
        return key.owner() + "/" + key.slot();
    }
}
