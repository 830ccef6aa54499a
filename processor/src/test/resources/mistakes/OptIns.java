package mistakes;

import dev.filterable.*;
import dev.filterable.annotation.*;
import jakarta.persistence.*;
import java.util.*;

class OptIns {
    @Embeddable
    static class Text {
        private String value;
    }

    @Embeddable
    static class Login {
        private String passwordHash; // [FilterableCredential] Login.passwordHash
    }

    @Entity
    static class Grant {
        @Id private String token;
    }

    @Entity
    @Filterable(extendedTypes = true)
    static class User {
        @Id private long id;
        private String password; // [FilterableCredential] User.password
        private String[] apiKeys; // [FilterableCredential] User.apiKeys
        @ElementCollection private Map<Integer, String> secrets; // [FilterableCredential] User.secrets
        @ElementCollection private List<Text> tokens; // [FilterableCredential] User.tokens
        @ElementCollection private List<Login> logins;
        @ManyToOne private Grant grant; // [FilterableCredential] User.grant
        @ManyToOne @FilterField private Grant harmless;
        @FilterField(entries = true) private List<String> names; // [FilterableWrongSetting] a map of values
        @FilterField private char[] initials; // [FilterableUnsupportedType] has the type char[]
        @FilterField private int[][] grid; // [FilterableUnsupportedType] has the type int[][]
    }
}
