package dev.filterable.jpa.model;

import dev.filterable.Filterable;
import dev.filterable.ValueConverter;
import dev.filterable.annotation.FilterField;
import dev.filterable.jpa.IpColumn;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToOne;
import java.io.Serializable;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Mappings on which some tests cannot run, and less common ones. */
@Entity
@Filterable(converters = Note.Serial.AsLong.class)
public class Note {
    @Embeddable
    public record Serial(@Column(name = "id") Long value) implements Serializable {
        public static final class AsLong implements ValueConverter<Serial, Long> {
            @Override
            public Long toFilterValue(Serial serial) {
                return serial.value();
            }

            @Override
            public Serial fromFilterValue(Long value) {
                return new Serial(value);
            }
        }
    }

    @Embeddable
    @Filterable
    public static class Line {
        String content;

        @ManyToOne
        Tag tag;
    }

    @EmbeddedId
    Serial id;

    @Convert(converter = Converters.Reversed.class)
    String sealed;

    /** Plain text, which only PostgreSQL can read as an address. */
    @FilterField(address = true)
    String origin;

    @Convert(converter = IpColumn.Inet.class)
    InetAddress peer;

    /** Hibernate maps it to PostgreSQL's own inet. */
    InetAddress relay;

    @Convert(converter = Converters.JsonText.class)
    @Column(length = 2000)
    Map<String, Object> extras;

    /** Its foreign key is not the tag's id. */
    @ManyToOne
    @JoinColumn(name = "tag_slug", referencedColumnName = "slug")
    Tag tag;

    @ManyToOne
    @JoinTable(name = "Note_Region")
    Region region;

    @ElementCollection
    List<Line> entries = new ArrayList<>();

    @FilterField(computed = true)
    public int getLength() {
        return sealed == null ? 0 : sealed.length();
    }

    @Override
    public String toString() {
        return String.valueOf(id.value());
    }
}
