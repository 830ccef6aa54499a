package dev.filterable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CidrTest {
    @ParameterizedTest
    @CsvSource({
        "10.0.0.7, 10.0.0.7/32",
        "255.255.255.255/0, 255.255.255.255/0",
        "2001:DB8:0:0:1:0:0:1/64, 2001:db8::1:0:0:1/64",
        "2001:0db8:0:1:1:1:1:1, 2001:db8:0:1:1:1:1:1/128",
        "::ffff:10.0.0.1, ::ffff:a00:1/128",
        "::/0, ::/0"
    })
    void everySpellingHasOneCanonicalText(String spelling, String canonical) {
        assertThat(Cidr.parse(spelling)).hasToString(canonical).isEqualTo(Cidr.parse(canonical));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "", "/8", "localhost", "10.0.0", "10.0.0.0.0", "10.0.0.256", "010.0.0.1", "10.0.0.1/", "10.0.0.1/33",
                        "10.0.0.1/-1",
                " 10.0.0.1", "10.0.0.*", "1.2.3.4-5", "::/129", "fe80::1%eth0", "1::2::3", "::1.2.3", "00001::",
                        "[::1]", ":"
            })
    void anythingElseIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Cidr.parse(text));
    }

    @Test
    void blocksAgreeWithTheAddressLibrary() {
        Random random = new Random(4);
        for (int i = 0; i < 2000; i++) {
            byte[] bytes = new byte[i % 2 == 0 ? 4 : 16];
            random.nextBytes(bytes);
            Cidr outer = Cidr.of(bytes, random.nextInt(bytes.length * 8 + 1));
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            Cidr inner = Cidr.of(bytes, random.nextInt(bytes.length * 8 + 1));

            assertThat(outer.block().bytes()).isEqualTo(block(outer).getBytes());
            assertThat(outer.lastAddress().bytes()).isEqualTo(block(outer).getUpperBytes());
            assertThat(outer.covers(inner)).isEqualTo(block(outer).contains(block(inner)));
        }
    }

    @Test
    void neighboursCarryAcrossBytesAndEndWithTheFamily() {
        assertThat(Cidr.parse("10.0.255.255/8").next()).isEqualTo(Cidr.parse("10.1.0.0/8"));
        assertThat(Cidr.parse("10.1.0.0/8").previous()).isEqualTo(Cidr.parse("10.0.255.255/8"));
        assertThat(Cidr.parse("::ffff:ffff:ffff:ffff").next()).isEqualTo(Cidr.parse("0:0:0:1::"));
        assertThat(Cidr.parse("255.255.255.255").next()).isNull();
        assertThat(Cidr.parse("0.0.0.0").previous()).isNull();
        assertThat(Cidr.parse("::/0").lastAddress().next()).isNull();
        assertThat(Cidr.parse("::").previous()).isNull();
    }

    private static IPAddress block(Cidr cidr) {
        return new IPAddressString(cidr.toString()).getAddress().toPrefixBlock();
    }
}
