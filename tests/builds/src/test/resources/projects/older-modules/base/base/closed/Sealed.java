package base.closed;

@jakarta.persistence.MappedSuperclass
public abstract class Sealed {
    private String sealedBy = "Ada";

    protected Sealed() {}
}
