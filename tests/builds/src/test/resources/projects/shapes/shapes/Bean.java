package shapes;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import java.io.IOException;
import java.util.Optional;

/**
 * A bean with <b>private</b> fields, as {@link Object#toString() ever}.
 *
 * <p>It has a second paragraph.
 *
 * @see Fluent
 */
@Filterable
@JsonIgnoreProperties("ignored_by_name")
public class Bean {
    private enum Hidden {
        AWAY
    }

    /** The field's own words. */
    private long id = 1;

    private boolean enabled = true;
    private boolean isLocked;
    private int xOffset = 3;
    private String _nickname;
    private String readOnly = "fixed";
    private String ignoredByName;
    private String ignoredOnGetter;
    private String risky;
    private Hidden hidden = Hidden.AWAY;
    protected String shared = "here";

    /** The getter's words, which lose. */
    public long getId() {
        return id;
    }

    /** @return whether it is on */
    public boolean isEnabled() {
        return enabled;
    }

    public boolean isLocked() {
        return isLocked;
    }

    public int getxOffset() {
        return xOffset;
    }

    public Optional<String> getNickname() {
        return Optional.ofNullable(_nickname);
    }

    @JsonProperty("readonly")
    String getReadOnly() {
        return readOnly;
    }

    @JsonIgnore
    void setReadOnly(String readOnly) {
        this.readOnly = readOnly;
    }

    public String getIgnoredByName() {
        return ignoredByName;
    }

    @JsonIgnore
    public String getIgnoredOnGetter() {
        return ignoredOnGetter;
    }

    public String getRisky() throws IOException {
        return risky;
    }

    Hidden getHidden() {
        return hidden;
    }

    public String getDerived() {
        return "has no field, and is not asked for";
    }

    @FilterField
    public String getURL() {
        return "/beans/" + id;
    }
}
