package mistakes;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.annotation.FilterSecret;
import dev.filterable.annotation.FilterValue;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import java.time.Period;
import java.util.List;

@Filterable
class Members {
    private enum Hidden {}

    record Plain(int size) {}

    @Embeddable
    static class Login {
        String user;
        String passwordHash; // [FilterableCredential] Members.login.passwordHash is named like a credential
    }

    @FilterField // [FilterableMisplaced] @FilterField on Members.shared has no effect
    static int shared;

    @FilterValue("x") // [FilterableMisplaced] it belongs on an enum constant
    int notAConstant;

    @FilterField // [FilterableConflict] both @FilterField and @FilterSecret
    @FilterSecret
    String torn;

    @FilterField // [FilterableConflict] both @FilterField and @FilterIgnore
    @FilterIgnore
    String undecided;

    @FilterField(search = true)
    String twice;

    @FilterField
    private int getUnreadable() { return 1; } // [FilterableUnreadable] Give it a getter

    @FilterField
    Period uptime; // [FilterableUnsupportedType] has the type Period

    @FilterField
    List<Plain> plains; // [FilterableUnsupportedType] has the type List<Plain>

    @FilterField
    Hidden hidden; // [FilterableUnsupportedType] generated code cannot name

    String password; // [FilterableCredential] Mark it @FilterSecret
    String APIKey; // [FilterableCredential] Members.APIKey
    List<String> refreshTokens; // [FilterableCredential] Members.refreshTokens
    int pin; // [FilterableCredential] Members.pin
    Login login;

    @FilterField
    String tokenType;

    Instant passwordChangedAt;
    int tokenCount;
    boolean secret;
    String secretary;
    String shipping;
    Period notAskedFor;

    @FilterField(sortable = false) // [FilterableConflict] a different @FilterField on its field and on its getter
    String getTwice() {
        return twice;
    }

    @FilterSecret // [FilterableMisplaced] @FilterSecret on Members.reset has no effect
    void reset(String twice) {}
}
