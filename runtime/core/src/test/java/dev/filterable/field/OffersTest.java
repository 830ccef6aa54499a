package dev.filterable.field;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Cidr;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.ValueType;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OffersTest {
    private record Host(String name, Cidr address) {}

    private static final TextField<Host, String> NAME = new TextField<>(Field.of("name", ValueType.STRING, Host::name));
    private static final IpField<Host, Cidr> ADDRESS =
            new IpField<>(Field.of("address", ValueType.ADDRESS, Host::address));

    private static List<String> namesOf(Filter<Host> filter) {
        return Stream.of(
                        new Host("Édge-1", Cidr.parse("10.0.0.1/24")),
                        new Host("édge-2", Cidr.parse("2001:db8::1/64")),
                        new Host("core-ÉDGE", Cidr.parse("::1")),
                        new Host("edge", null),
                        new Host(null, null))
                .filter(InMemory.predicate(filter))
                .map(Host::name)
                .toList();
    }

    @Test
    void prefixesAndSuffixesCanIgnoreCaseButNotAccents() {
        assertThat(namesOf(NAME.istartsWith("éDGE"))).containsExactly("Édge-1", "édge-2");
        assertThat(namesOf(NAME.startsWith("édge"))).containsExactly("édge-2");
        assertThat(namesOf(NAME.iendsWith("édge"))).containsExactly("core-ÉDGE");
        assertThat(namesOf(NAME.endsWith("édge"))).isEmpty();
    }

    @Test
    void aMissingAddressIsOfNeitherFamily() {
        assertThat(namesOf(ADDRESS.isIpv4())).containsExactly("Édge-1");
        assertThat(namesOf(ADDRESS.isIpv6())).containsExactly("édge-2", "core-ÉDGE");
    }
}
