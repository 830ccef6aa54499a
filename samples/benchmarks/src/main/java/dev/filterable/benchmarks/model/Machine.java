package dev.filterable.benchmarks.model;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows that are listed. */
@Entity
@Filterable(shortcuts = @Filterable.Shortcut(name = "room_name", path = "room.name"))
public class Machine {
    /** Where a machine is in its life. */
    public enum Status {
        ACTIVE,
        PLANNED,
        OFFLINE
    }

    @Id
    public long id;

    @FilterField(search = true)
    public String name = "";

    public String description = "";

    @Enumerated(EnumType.STRING)
    public Status status = Status.ACTIVE;

    public @Nullable Integer cpuCount;
    public int memoryMb;
    public int rackUnit;
    public boolean retired;
    public @Nullable BigDecimal price;
    public @Nullable LocalDate installedOn;

    @ManyToOne
    public @Nullable Room room;

    @OneToMany
    public List<Port> ports = List.of();
}
