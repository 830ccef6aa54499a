package dev.filterable.builds.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Transient;
import java.util.List;
import java.util.Set;
import org.hibernate.annotations.Formula;

@Entity
@Filterable
public class Customer extends Stored<Long> {
    @Embeddable
    public record Position(double latitude, double longitude) {}

    @Embeddable
    public record Address(String city, Position position) {}

    public static String shared;

    @Column(nullable = false)
    String name;

    private boolean active;

    @Embedded
    public Address address;

    @ElementCollection
    public Set<String> nicknames;

    public List<String> packedInOneColumn;

    @OneToMany(mappedBy = "customer")
    public List<OrderLine> lines;

    @OneToMany(mappedBy = "customer")
    @FilterField(rendered = true)
    public List<OrderLine> shownLines;

    @Formula("length(name)")
    public Integer nameLength;

    @Transient
    public String cached;

    public transient String scratch;

    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
    public String newPassword;

    @SuppressWarnings("UnusedVariable") // It stands for a write-only member.
    private String hint;

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public boolean isActive() {
        return active;
    }

    public void setActive(boolean active) {
        this.active = active;
    }

    public void setHint(String hint) {
        this.hint = hint;
    }

    public String getGreeting() {
        return "Dear " + name;
    }
}
