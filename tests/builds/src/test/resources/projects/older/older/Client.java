package older;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import jakarta.persistence.*;
import java.util.*;
import legacy.Office;

@Entity
@Filterable
@SuppressWarnings("unused")
public class Client {
    @Embeddable
    public static class Address {
        String city = "Oslo";
        private String street = "left out";
    }

    @Id long id = 1;
    @FilterField private String name = "Ada";
    @FilterField private String mTitle = "Countess";
    @FilterField int[] ratings = {5};
    @FilterField @ManyToOne Office office = new Office(3);
    @FilterField @ElementCollection Map<String, String> labels = Map.of("desk", "north");
    @FilterField @ElementCollection List<Address> addresses = List.of(new Address());
    @FilterField(name = "home") Address address = new Address();
    boolean isPaid = true;

    private String nickname = "left out";
    int[] scores = {1};
    List<String> aliases = List.of("left out");
    @ManyToOne Office branch = new Office(4);
    @ElementCollection Map<String, String> notes = Map.of();

    public String getTitle() { return mTitle; }
}
