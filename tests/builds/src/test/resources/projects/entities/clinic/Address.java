package clinic;

import jakarta.persistence.Embeddable;

@Embeddable
public class Address {
    private String city;
    private String doorCode;

    public String getCity() {
        return city;
    }
}
