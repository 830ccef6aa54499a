package api;

import clinic.Visit;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import java.time.Instant;
import java.time.LocalDate;

/** No member has the type of its attribute. */
@Filterable(entity = Visit.class)
public record VisitDto(long id, String reason, @FilterField(path = "reason") Why why, Instant bookedAt, LocalDate day) {
    public enum Why {
        INJURY,
        CHECK_UP
    }
}
