package dev.filterable.dialects.hiding;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import dev.filterable.Filterable;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import java.util.ArrayList;
import java.util.List;

/** Each of its relations hides most of an employee. */
@Entity
@Filterable(
        shortcuts = {
            @Filterable.Shortcut(name = "lead_name", path = "lead.name"),
            @Filterable.Shortcut(name = "lead_bonus", path = "lead.bonus"),
            @Filterable.Shortcut(name = "top_boss", path = "lead.boss.name")
        })
class Team {
    @Id
    long id;

    @ManyToOne
    private Employee lead;

    @ManyToOne
    @JsonIncludeProperties("name")
    Employee sponsor;

    @ManyToMany
    @JsonIgnoreProperties({"bonus", "login", "uid", "home", "boss", "reports"})
    List<Employee> staff = new ArrayList<>();

    Team() {}

    Team(long id, Employee everyRole) {
        this.id = id;
        this.lead = everyRole;
        this.sponsor = everyRole;
        this.staff.add(everyRole);
    }

    @JsonIgnoreProperties({"bonus", "login", "uid", "home", "boss", "reports"})
    Employee getLead() {
        return lead;
    }
}
