package library;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterSecret;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import org.jspecify.annotations.Nullable;

@MappedSuperclass
public abstract class Audited<K> {
    @Id
    private final K number;

    @JsonProperty("by")
    @FilterField(description = "Who wrote it.")
    private final @Nullable String author = "ann";

    @FilterSecret
    private final String signature = "";

    protected Audited(K number) {
        this.number = number;
    }

    public K getNumber() {
        return number;
    }

    public @Nullable String getAuthor() {
        return author;
    }

    public String getSignature() {
        return signature;
    }
}
