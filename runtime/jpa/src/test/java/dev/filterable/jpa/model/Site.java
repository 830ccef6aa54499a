package dev.filterable.jpa.model;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import jakarta.persistence.Access;
import jakarta.persistence.AccessType;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.annotations.Formula;

/** Mapped by its properties, whose fields have other names. */
@Entity
@Filterable
@Access(AccessType.PROPERTY)
public class Site extends Stored {
    @FilterIgnore
    private String title;

    @FilterIgnore
    private Region area;

    @FilterIgnore
    private List<Device> equipment = new ArrayList<>();

    @FilterIgnore
    private int size;

    @FilterField
    public String getName() {
        return title;
    }

    public void setName(String name) {
        title = name;
    }

    @FilterField
    @ManyToOne(fetch = FetchType.LAZY)
    public Region getRegion() {
        return area;
    }

    public void setRegion(Region region) {
        area = region;
    }

    @FilterField
    @OneToMany(mappedBy = "site")
    public List<Device> getDevices() {
        return equipment;
    }

    public void setDevices(List<Device> devices) {
        equipment = devices;
    }

    @FilterField
    @Formula("(select count(*) from Device d where d.site_id = id)")
    public int getDeviceCount() {
        return size;
    }

    public void setDeviceCount(int count) {
        size = count;
    }
}
