package desk

import com.fasterxml.jackson.annotation.JsonIgnore
import com.fasterxml.jackson.annotation.JsonProperty
import com.fasterxml.jackson.annotation.JsonValue
import dev.filterable.Filter
import dev.filterable.Filterable
import dev.filterable.annotation.FilterField
import dev.filterable.annotation.FilterIgnore
import dev.filterable.annotation.FilterMethod
import dev.filterable.annotation.FilterRole
import dev.filterable.annotation.FilterSecret

@JvmInline value class Email(val text: String)

@Filterable
data class Ticket(
    val id: Long,
    /** What the caller needs. */
    val subject: String,
    val assignee: String?,
    val isUrgent: Boolean,
    val openDays: Int,
    val labels: List<String>,
    val queue: Queue?,
    @JsonProperty("ref_no") val reference: String,
    @FilterSecret val pinCode: String,
    @FilterIgnore val draft: String,
    @JsonIgnore val remark: String,
    val reporter: Email,
    @FilterField val contact: Email,
    @get:JvmName("getCopyTo") val copyTo: Email,
    internal val cost: Int,
    @FilterField internal val score: Int,
) {
    companion object {
        val STALE: Filter<Ticket> = TicketFilters.OPEN_DAYS.gt(30)

        /** Tickets that have been open for at least this many weeks. */
        @FilterMethod
        fun openWeeks(weeks: Int): Filter<Ticket> = TicketFilters.OPEN_DAYS.gte(7 * weeks)

        @JvmStatic
        @FilterMethod(name = "unassigned")
        fun hasNoAssignee(wanted: Boolean): Filter<Ticket> =
            if (wanted) TicketFilters.ASSIGNEE.isNull() else TicketFilters.ASSIGNEE.isNotNull()

        @FilterMethod
        internal fun idAbove(id: Long): Filter<Ticket> = TicketFilters.ID.gt(id)

        @FilterRole("assignee")
        fun assignedTo(caller: String): Filter<Ticket> = TicketFilters.ASSIGNEE.eq(caller)

        @JvmStatic
        @FilterRole("triager")
        fun triagedBy(caller: String): Filter<Ticket> = TicketFilters.QUEUE.has(QueueFilters.NAME.eq(caller))
    }
}

@Filterable
class Queue(val id: Long, @param:JsonProperty(access = JsonProperty.Access.WRITE_ONLY) val hint: String) {
    lateinit var name: String
    var iban: String? = null
    var channel: Channel = Channel.PHONE

    companion object Rules {
        @FilterMethod
        fun startingWith(text: String): Filter<Queue> = QueueFilters.NAME.startsWith(text)
    }
}

enum class Channel(@JsonValue val code: String) { PHONE("tel"), LETTER("post") }
