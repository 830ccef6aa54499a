package dev.filterable.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.InMemory;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Trait;
import dev.filterable.builds.model.AccountFilters;
import dev.filterable.builds.model.Customer;
import dev.filterable.builds.model.CustomerFilters;
import dev.filterable.builds.model.OrderLineFilters;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What JPA's annotations say of an entity carries over to its schema. */
class JpaMappingTest {
    @Test
    void whatIsNotStoredOrNotReadableIsLeftOut() {
        assertThat(CustomerFilters.schema().members())
                .map(Member::name)
                .containsExactly(
                        "number",
                        "name",
                        "active",
                        "address_city",
                        "address_position_latitude",
                        "address_position_longitude",
                        "nicknames",
                        "lines",
                        "shown_lines",
                        "name_length");
    }

    @Test
    void theKeyIsTheIdEvenIfInheritedOrEmbedded() {
        assertThat(CustomerFilters.schema().fields(Trait.KEY)).containsExactly(CustomerFilters.NUMBER);
        assertThat(OrderLineFilters.schema().fields(Trait.KEY))
                .map(Member::attribute)
                .containsExactly("id.invoice", "id.line");
    }

    @Test
    void partOfAKeyIsNoKey() {
        assertThat(AccountFilters.schema().fields(Trait.KEY)).isEmpty();
    }

    @Test
    void theMembersOfASecretEmbeddedObjectAreSecret() {
        assertThat(AccountFilters.schema().members())
                .map(Member::name)
                .containsExactly("id", "owner_email", "owner_phone");
        assertThat(List.of("login", "login_user", "login_hash")).allMatch(AccountFilters.schema()::isSecret);
    }

    @Test
    void anEmbeddedObjectPassesItsSettingsOnUnlessAMemberHasItsOwn() {
        assertThat(AccountFilters.CONTACT_EMAIL.lookups()).containsExactly(Lookup.EXACT);
        assertThat(AccountFilters.CONTACT_PHONE.lookups()).containsExactly(Lookup.IN);
        assertThat(AccountFilters.CONTACT_PHONE.is(Trait.UNSORTABLE)).isTrue();
    }

    @Test
    void aMissingEmbeddedObjectMakesItsMembersNull() {
        Customer homeless = new Customer();
        Customer unmapped = new Customer();
        unmapped.address = new Customer.Address("Lyon", null);
        Customer mapped = new Customer();
        mapped.address = new Customer.Address("Lyon", new Customer.Position(45.8, 4.8));
        List<Customer> all = List.of(homeless, unmapped, mapped);

        assertThat(all.stream().filter(InMemory.predicate(CustomerFilters.ADDRESS_POSITION_LATITUDE.isNull())))
                .containsExactly(homeless, unmapped);
        assertThat(InMemory.list(CustomerFilters.parse(Dialect.AWX, "address_position_latitude__gt=45"), all)
                        .rows())
                .containsExactly(mapped);
    }

    @Test
    void aGetterIsPreferredToItsFieldSoThatLazyProxiesWork() {
        Customer proxy = new Customer() {
            @Override
            public String getName() {
                return "loaded";
            }
        };

        assertThat(CustomerFilters.NAME.valueOf(proxy)).isEqualTo("loaded");
    }

    @Test
    void theMappingDecidesWhatIsNullableComputedAndRendered() {
        assertThat(CustomerFilters.NAME.is(Trait.NULLABLE)).isFalse();
        assertThat(OrderLineFilters.CUSTOMER.is(Trait.NULLABLE)).isFalse();
        assertThat(CustomerFilters.ADDRESS_POSITION_LATITUDE.is(Trait.NULLABLE)).isTrue();
        assertThat(CustomerFilters.schema().fields(Trait.COMPUTED)).containsExactly(CustomerFilters.NAME_LENGTH);
        assertThat(CustomerFilters.schema().relations())
                .filteredOn(relation -> relation.is(Trait.UNRENDERED))
                .map(Member::name)
                .containsExactly("lines");
    }

    @Test
    void anElementCollectionIsARelationToItsValues() {
        assertThat(CustomerFilters.NICKNAMES.target().isValues()).isTrue();
    }
}
