package dev.filterable.builds.model;

import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;

@MappedSuperclass
public abstract class Stored<K> {
    /** The number that the database gave it. */
    @Id
    private K number;

    public K getNumber() {
        return number;
    }

    public void setNumber(K number) {
        this.number = number;
    }
}
