package dev.filterable.dialects.hiding;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Its relations are annotated as JHipster does it, to break cycles. */
@Entity
@Filterable(shortcuts = @Filterable.Shortcut(name = "zip", path = "home_postcode"))
class Employee {
    @Embeddable
    record Address(String city, @FilterField(search = true) String postcode) {}

    @Id
    long id;

    UUID uid;

    @FilterField(search = true)
    String name;

    @FilterField(naturalKey = true, search = true)
    String login;

    @FilterField(aliases = "premium")
    int bonus;

    @Embedded
    @JsonIgnoreProperties("postcode")
    Address home;

    @ManyToOne
    @JsonIgnoreProperties(
            value = {"bonus", "boss", "reports"},
            allowSetters = true)
    Employee boss;

    @OneToMany(mappedBy = "boss")
    @JsonIgnoreProperties(
            value = {"boss", "reports"},
            allowSetters = true)
    List<Employee> reports = new ArrayList<>();

    Employee() {}

    Employee(long id, String name, String login, int bonus, Address home, Employee boss) {
        this.id = id;
        this.uid = new UUID(0, bonus);
        this.name = name;
        this.login = login;
        this.bonus = bonus;
        this.home = home;
        this.boss = boss;
        if (boss != null) {
            boss.reports.add(this);
        }
    }
}
