package desk

import com.fasterxml.jackson.annotation.JsonIgnore
import dev.filterable.Filterable
import dev.filterable.annotation.FilterSecret
import jakarta.persistence.Entity
import jakarta.persistence.Id

/** Opting in must not expose what an annotation on a getter hides, even if kapt renames or drops that getter. */
@Entity
@Filterable(extendedTypes = true)
class Customer(
    @Id val id: Long,
    internal val isActive: Boolean,
    @get:JsonIgnore internal val rating: Int,
    @get:FilterSecret internal val credit: Int,
    @get:JsonIgnore val privateEmail: Email,
)
