package dev.filterable.jpa;

import dev.filterable.Cidr;
import dev.filterable.Kind;
import dev.filterable.ValueType;
import dev.filterable.jpa.internal.fragment.IpColumnContent;
import dev.filterable.jpa.internal.fragment.IpFormat;
import jakarta.persistence.AttributeConverter;
import java.net.InetAddress;
import org.jspecify.annotations.Nullable;

/**
 * Stores an address or a network in an ordinary text column of at least 166 characters, in a form that sorts by
 * address on every database. An ordinary index on it serves equality, ranges and containment.
 *
 * <pre>{@code
 * @FilterField(network = true)
 * @Convert(converter = IpColumn.Network.class)
 * private Cidr network;
 * }</pre>
 *
 * @param <J> the Java type of the attribute
 */
public abstract class IpColumn<J> implements AttributeConverter<J, String> {
    private final ValueType<J> type;

    /**
     * Makes the converter for another Java type.
     *
     * @param type an address or network type, such as {@code ValueType.ipText(ValueType.NETWORK)}
     */
    protected IpColumn(ValueType<J> type) {
        if (type.kind() != Kind.ADDRESS && type.kind() != Kind.NETWORK) {
            throw new IllegalArgumentException("IpColumn stores addresses and networks, not " + type.kind() + ".");
        }
        this.type = type;
    }

    /**
     * {@inheritDoc}
     *
     * @throws IllegalArgumentException if a network has host bits set, since its index would not find it
     */
    @Override
    public final @Nullable String convertToDatabaseColumn(@Nullable J attribute) {
        if (attribute == null) {
            return null;
        }
        Cidr value = (Cidr) type.toValue(attribute);
        if (holdsOnlyBlocks() && !value.equals(value.block())) {
            throw new IllegalArgumentException(value + " has host bits set, so it is no network. Store " + value.block()
                    + ", or map the column with IpColumn.Address.");
        }
        return IpFormat.write(value);
    }

    @Override
    public final @Nullable J convertToEntityAttribute(@Nullable String stored) {
        return stored == null ? null : type.toJava(IpFormat.read(stored));
    }

    final boolean holdsOnlyBlocks() {
        return type.kind() == Kind.NETWORK;
    }

    /** Returns what the column of an {@code AttributeConverter} holds, or null if the converter is of another class. */
    static @Nullable IpColumnContent contentOf(Object converter) {
        if (converter instanceof IpColumn<?> ipColumn) {
            return ipColumn.holdsOnlyBlocks() ? IpColumnContent.BLOCKS : IpColumnContent.ADDRESSES;
        }
        return null;
    }

    /** For a {@link Cidr} that is a host's address, with or without a prefix length. */
    public static final class Address extends IpColumn<Cidr> {
        /** Called by JPA. */
        public Address() {
            super(ValueType.ADDRESS);
        }
    }

    /** For a {@link Cidr} that is a network. */
    public static final class Network extends IpColumn<Cidr> {
        /** Called by JPA. */
        public Network() {
            super(ValueType.NETWORK);
        }
    }

    /** For an {@link InetAddress}. */
    public static final class Inet extends IpColumn<InetAddress> {
        /** Called by JPA. */
        public Inet() {
            super(ValueType.INET_ADDRESS);
        }
    }

    /** For a {@code String} that spells an address or a network. It is read back as {@code address/length}. */
    public static final class Text extends IpColumn<String> {
        /** Called by JPA. */
        public Text() {
            super(ValueType.ipText(ValueType.ADDRESS));
        }
    }
}
