package depot;

import dev.filterable.Cidr;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import java.math.BigInteger;
import java.net.InetAddress;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** The built-in types that the other rows lack. */
@Filterable
record Specimen(
        @FilterField(key = true) byte code,
        float ratio,
        BigInteger big,
        OptionalLong count,
        OptionalDouble share,
        LocalDateTime local,
        OffsetDateTime shifted,
        ZonedDateTime zoned,
        InetAddress loopback,
        IPAddress address,
        @FilterField(network = true) IPAddress block,
        @FilterField(network = true) String blockText,
        @FilterField(address = true) Cidr host) {

    static final Specimen ONE = new Specimen(
            (byte) 7,
            0.5f,
            BigInteger.TEN.pow(20),
            OptionalLong.of(3),
            OptionalDouble.empty(),
            LocalDateTime.parse("2024-01-02T03:04:05"),
            OffsetDateTime.parse("2024-01-02T03:04:05+01:00"),
            ZonedDateTime.parse("2024-01-02T03:04:05+02:00"),
            new IPAddressString("127.0.0.1").getAddress().toInetAddress(),
            new IPAddressString("192.0.2.1").getAddress(),
            new IPAddressString("192.0.2.0/24").getAddress(),
            "2001:db8::/32",
            Cidr.parse("192.0.2.9/24"));
}
