package dev.filterable.builds.model;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.filterable.Filterable;
import dev.filterable.Lookup;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterSecret;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Optional;

@Entity
@Filterable
public class Account {
    @Embeddable
    public record Login(String user, String hash) {}

    @Embeddable
    public record Contact(String email, @FilterField(lookups = Lookup.IN) String phone, Contact fallback) {}

    @Id
    public long id;

    @Id
    @JsonIgnore
    public long tenant;

    @FilterSecret
    public Login login;

    @FilterField(name = "owner", lookups = Lookup.EXACT, sortable = false)
    public Optional<Contact> contact;
}
