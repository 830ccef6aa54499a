package legacy;

/** Mapped in XML. */
public class Concept {
    private final Integer conceptId;

    public Concept(int conceptId) {
        this.conceptId = conceptId;
    }

    public Integer getConceptId() {
        return conceptId;
    }

    public String getName() {
        return "Fever";
    }
}
