package api;

import clinic.Address;
import clinic.Pet;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;

/** It is filled through a constructor, an overloaded setter and a field. */
@Filterable(entity = Pet.class)
public class PetBean {
    @FilterIgnore
    public final String kind = "pet";

    @FilterField(path = "owner.id")
    public long ownerId;

    @FilterField(path = "owner.address")
    public Address home;

    public Referral owner;

    private final int id;
    private String name;
    private int cache;

    public PetBean(int id) {
        this.id = id;
    }

    public PetBean(int id, boolean unrelated) {
        this(id);
    }

    public int getId() {
        return id;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public void setName(StringBuilder name) {
        this.name = "wrong setter";
    }

    @Override
    public String toString() {
        return "PetBean " + id + " " + name + " " + ownerId + " " + home + " " + owner + " " + cache;
    }
}
