package base.open;

@jakarta.persistence.MappedSuperclass
public abstract class Stored extends base.closed.Sealed {
    @jakarta.persistence.Id
    private long id = 1;

    protected Stored() {}
}
