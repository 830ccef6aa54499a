package dev.filterable.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Cidr;
import java.util.Map;
import org.junit.jupiter.api.Test;

class IpColumnTest {
    private final IpColumn<Cidr> address = new IpColumn.Address();

    /** These are in users' databases, so every release must read and write them just so. */
    @Test
    void version1IsKept() {
        Map<String, String> stored = Map.of(
                "10.0.0.7/24",
                "14" + "0167772167" + "024" + "0167772160" + "0167772415" + " 10.0.0.7/24",
                "2001:db8::1/64",
                "16" + "042540766411282592856903984951653826561" + "064" + "042540766411282592856903984951653826560"
                        + "042540766411282592875350729025363378175" + " 2001:db8::1/64");
        stored.forEach((text, column) -> {
            assertThat(address.convertToDatabaseColumn(Cidr.parse(text))).isEqualTo(column);
            assertThat(address.convertToEntityAttribute(column)).isEqualTo(Cidr.parse(text));
        });
    }

    @Test
    void theLongestValueHasTheDocumentedLength() {
        assertThat(address.convertToDatabaseColumn(Cidr.parse("ffff:".repeat(7) + "ffff")))
                .hasSize(166);
    }

    @Test
    void textIsReadBackInItsCanonicalForm() {
        IpColumn<String> text = new IpColumn.Text();
        assertThat(text.convertToEntityAttribute(text.convertToDatabaseColumn("2001:DB8:0::1")))
                .isEqualTo("2001:db8::1/128");
    }

    @Test
    void aNetworkWithHostBitsIsRefused() {
        assertThatThrownBy(() -> new IpColumn.Network().convertToDatabaseColumn(Cidr.parse("10.0.0.7/24")))
                .hasMessageContaining("Store 10.0.0.0/24");
    }

    @Test
    void otherTextIsRefused() {
        assertThatThrownBy(() -> address.convertToEntityAttribute("10.0.0.7/24"))
                .hasMessageContaining("not written by IpColumn");
    }
}
