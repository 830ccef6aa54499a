package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Filterable;
import dev.filterable.jpa.Server;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

/** With property access, JPA names an attribute after its getter, while a schema names a member after its field. */
class PropertyAccessTest {
    @Entity(name = "Account")
    @Filterable
    static class Account {
        private Long _id;
        private boolean isOpen;
        private String eMail;
        private Account _sponsor;

        @Id
        public Long getId() {
            return _id;
        }

        public void setId(Long id) {
            _id = id;
        }

        @Column(name = "is_open")
        public boolean isOpen() {
            return isOpen;
        }

        public void setOpen(boolean open) {
            isOpen = open;
        }

        public String getEMail() {
            return eMail;
        }

        public void setEMail(String address) {
            eMail = address;
        }

        @ManyToOne(fetch = FetchType.LAZY)
        public Account getSponsor() {
            return _sponsor;
        }

        public void setSponsor(Account sponsor) {
            _sponsor = sponsor;
        }
    }

    @OnEachServer
    void eachShownMemberCanBeFiltered(Server server) throws Exception {
        try (Application application = Application.of(server, Account.class)) {
            application.sql(
                    "insert into Account (id, is_open, EMail, sponsor_id) values (1, true, 'a', null), (2, false, 'b', 1)");
            assertThat(PropertyAccessTest_AccountFilters.schema().members()).hasSize(4);
            new Oracle(application).check(PropertyAccessTest_AccountFilters.schema());
            assertThat(application.found(PropertyAccessTest_AccountFilters.schema(), "is_open=false"))
                    .isEqualTo("2");
        }
    }
}
