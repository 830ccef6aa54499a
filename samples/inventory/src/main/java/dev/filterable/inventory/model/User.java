package dev.filterable.inventory.model;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterSecret;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;

/** Someone who looks after devices. */
@Entity
@Table(name = "users")
@Filterable(regex = true)
public class User extends InventoryRow {
    /** The name that they sign in with. */
    @FilterField(search = true, naturalKey = true)
    private String username;

    /** Their given name. */
    @FilterField(search = true)
    private String firstName;

    /** Their rank. */
    @FilterField(ranked = true)
    @Enumerated(EnumType.STRING)
    private Level level;

    /** A hash, which is never filtered, sorted or returned. */
    @FilterSecret
    private String password;

    protected User() {}

    User(DataRow row) {
        super(row);
        username = row.text("username");
        firstName = row.text("first_name");
        level = row.choice("level", UserFilters.LEVEL.type());
        password = row.text("password");
    }

    public String getUsername() {
        return username;
    }

    public String getFirstName() {
        return firstName;
    }

    public Level getLevel() {
        return level;
    }

    public String getPassword() {
        return password;
    }
}
