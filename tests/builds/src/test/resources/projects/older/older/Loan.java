package older;

import com.fasterxml.jackson.annotation.*;
import dev.filterable.*;
import dev.filterable.annotation.*;
import jakarta.persistence.*;
import java.math.BigDecimal;
import java.util.*;
import legacy.*;

@Entity
@Filterable(extendedTypes = true)
@SuppressWarnings("unused")
public class Loan extends Persistent {
    public enum Status { OPEN, CLOSED }

    @Embeddable
    static class Charge {
        private long id = 9;
        private BigDecimal amount;
        private String margin = "wide";
        @FilterSecret private String pin = "1234";

        Charge(int amount) {
            this.amount = BigDecimal.valueOf(amount);
        }
    }

    @Entity
    static class Session {
        @Id @FilterSecret String id = "s3cr3t";
    }

    private int term = 12;
    @Embedded private Charge fee = new Charge(5);
    private String[] i = {"a", null};
    private short[] entry = {1, 2};
    private List<Status> states = List.of(Status.OPEN);
    private byte[] scan = {1};
    @ElementCollection private Map<Status, Integer> days = Map.of(Status.OPEN, 30);
    @ElementCollection private Map<String, String> labels = Map.of("desk", "north");
    @ElementCollection @JsonIgnoreProperties("margin") private Map<String, Charge> penalties = Map.of("late", new Charge(8));
    @ElementCollection @JsonIgnoreProperties("margin") private List<Charge> charges = List.of(new Charge(1), new Charge(2));
    @ManyToOne private Office office = new Office(3);
    @ManyToMany @FilterField(lookups = Lookup.EXACT) private Map<String, Office> branches = Map.of("x", new Office(4));
    @ManyToOne private Concept purpose = new Concept(6);
    @ManyToOne @JsonIgnoreProperties("title") private Loan previous;

    private String mTitle = "Roof";
    private Boolean isActive = true;
    private boolean isPaid = true;
    private Boolean retired = false;

    @FilterSecret private String mAnswer = "hidden";
    @JsonIgnore private String mRemark = "hidden";
    @FilterIgnore private String note = "hidden";
    @JsonIgnore private String score = "hidden";
    @Transient private String cache = "hidden";
    private transient String buffer = "hidden";
    @ManyToOne private Session session = new Session();
    @ManyToOne @JsonIgnoreProperties("id") private Office auditor = new Office(5);

    public Loan(long id, Loan previous) {
        super(id);
        this.previous = previous;
    }

    public String getTitle() { return mTitle; }

    public String getAnswer() { return mAnswer; }

    public String getRemark() { return mRemark; }

    public Boolean getActive() { return isActive; }

    public boolean isPaid() { return isPaid; }

    public Boolean getRetired() { return retired; }

    @Deprecated
    @JsonIgnore
    public Boolean isRetired() { return retired; }
}
