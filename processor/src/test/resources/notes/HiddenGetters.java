package notes;

import com.fasterxml.jackson.annotation.*;
import dev.filterable.*;
import dev.filterable.annotation.*;
import jakarta.persistence.*;
import java.util.*;

class HiddenGetters {
    @MappedSuperclass
    static class Stored {
        @Id private Long id;

        @JsonIgnore boolean isNew() { return id == null; }

        @JsonIgnore Long getOwnerId() { return 1L; }
    }

    @Embeddable
    @JsonIgnoreType
    static class Login {
        String name;
    }

    @Entity
    @Filterable
    @JsonIgnoreProperties("reply")
    static class Member extends Stored {
        private String pw;
        private int level;
        private Date mSeen;
        private Set<UUID> roleSet;
        private Locale said;
        private Double mScore;
        private Login login;

        @FilterField private String nickname;
        @JsonProperty private String city;
        private boolean active;
        private Date joined;
        private Double height;

        @JsonIgnore String getHash() { return pw; }

        @FilterSecret Integer clearance() { return level; }

        @JsonIgnore long getSeen() { return mSeen.getTime(); }

        @FilterIgnore Collection<UUID> getRoles() { return roleSet; }

        Locale getReply() { return said; }

        @JsonIgnore Double getScore() { return mScore; }
    }
}
