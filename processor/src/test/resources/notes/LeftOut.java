package notes;

import com.fasterxml.jackson.annotation.*;
import dev.filterable.*;
import dev.filterable.annotation.*;
import jakarta.persistence.*;
import java.util.*;

class LeftOut {
    @Embeddable
    static class Audit {
        String author;
    }

    @Entity
    static class Office {
        @Id private long id;
    }

    @Entity
    static class Pair {
        @Id long one;
        @Id long other;
    }

    @Entity
    @Filterable
    static class Loan {
        @Id long id;
        private int term;
        private Audit audit;
        private String mTitle;
        private Boolean retired;
        String[] tags;
        @ElementCollection Map<String, String> labels;
        @ElementCollection List<Audit> audits;
        @ManyToOne Office office;
        byte[] scan;
        @ManyToOne Pair pair;

        @FilterIgnore byte[] ignored;
        @FilterSecret private String password;
        @JsonIgnore private String remark;
        @Transient byte[] cache;
        transient byte[] buffer;

        String getTitle() { return mTitle; }

        Boolean getRetired() { return retired; }

        @Deprecated @JsonIgnore Boolean isRetired() { return retired; }
    }

    @Filterable(annotatedOnly = true)
    record Chosen(long id, byte[] scan) {}

    @Filterable
    static class Plain {
        long id;
        private int state;
    }
}
