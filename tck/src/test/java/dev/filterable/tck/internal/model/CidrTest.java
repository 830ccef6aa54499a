package dev.filterable.tck.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CidrTest {
    @ParameterizedTest
    @CsvSource({
        "10.0.0.5/24, 10.0.0.5/24",
        "255.255.255.255, 255.255.255.255",
        "2001:DB8:0:0:0:0:0:1/64, 2001:db8::1/64",
        "2001:db8:0:0:1:0:0:1, 2001:db8::1:0:0:1",
        "2001:db8:0:1:1:1:1:1, 2001:db8:0:1:1:1:1:1",
        "0:0:0:0:0:0:0:1, ::1",
        "::/0, ::/0",
        "fe80:0::/10, fe80::/10",
        "::ffff:10.0.0.1, ::ffff:a00:1"
    })
    void writesTheCanonicalText(String text, String canonical) {
        assertThat(Cidr.parse(text)).hasToString(canonical);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "localhost",
                "10.0.0",
                "10.0.0.256",
                "10.0.0.1/33",
                "1::2::3",
                "12:30:00",
                "aa:bb:cc:dd:ee:ff",
                "1:2:3:4:5:6:7:8::"
            })
    void refusesWhatIsNoAddress(String text) {
        assertThat(Cidr.parse(text)).isNull();
    }

    @Test
    void aBlockHoldsItsEndsAndNothingOfTheOtherFamily() {
        Cidr block = Cidr.parse("10.0.0.77/24");
        assertThat(block.holds(Cidr.parse("10.0.0.0"))).isTrue();
        assertThat(block.holds(Cidr.parse("10.0.0.255"))).isTrue();
        assertThat(block.holds(Cidr.parse("10.0.1.0"))).isFalse();
        assertThat(Cidr.parse("::/0").holds(block)).isFalse();
    }
}
