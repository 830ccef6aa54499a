package dev.filterable.builds.model;

import dev.filterable.Cidr;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import inet.ipaddr.IPAddress;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;

/** One field of each supported type, and a few of other types. */
@Filterable
public class Specimen {
    public String text;
    public byte aByte;
    public short aShort;
    public int anInt;
    public long aLong;
    public float aFloat;
    public double aDouble;
    public boolean aBoolean;
    public Byte boxedByte;
    public Short boxedShort;
    public Integer boxedInt;
    public Long boxedLong;
    public Float boxedFloat;
    public Double boxedDouble;
    public Boolean boxedBoolean;
    public BigDecimal decimal;
    public BigInteger huge;
    public DayOfWeek day;
    public UUID uuid;
    public LocalDate date;
    public Instant instant;
    public OffsetDateTime offsetTime;
    public ZonedDateTime zonedTime;
    public LocalDateTime localTime;
    public Cidr block;
    public IPAddress libraryAddress;
    public InetAddress inetAddress;

    @FilterField(address = true)
    public Cidr host;

    @FilterField(address = true)
    public String hostText;

    @FilterField(network = true)
    public String blockText;

    @FilterField(network = true)
    public IPAddress libraryBlock;

    public Optional<String> maybeText;
    public Optional<DayOfWeek> maybeDay;
    public OptionalInt maybeInt;
    public OptionalLong maybeLong;
    public OptionalDouble maybeDouble;
    public Optional<Book> maybeBook;
    public List<? extends Book> books;
    public List<String> labels;
    public Map<String, Object> extras;

    public Duration duration;
    public byte[] bytes;
    public Object anything;
    public List<Duration> durations;
    public Map<String, Book> booksByTitle;
}
