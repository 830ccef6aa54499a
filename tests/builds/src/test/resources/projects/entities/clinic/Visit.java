package clinic;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Date;

@Entity
public class Visit {
    public enum Reason {
        CHECK_UP,
        INJURY
    }

    @Id
    private Integer id;

    private Reason reason;
    private Date bookedAt;
    private java.sql.Date day;
}
