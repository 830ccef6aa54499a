package desk

import dev.filterable.Dialect
import dev.filterable.InMemory
import dev.filterable.InvalidFilterException
import dev.filterable.Naming
import dev.filterable.RequestContext
import dev.filterable.Schema
import dev.filterable.Settings
import dev.filterable.Trait
import dev.filterable.rest.Envelope
import dev.filterable.rest.Queries
import dev.filterable.rest.Responses

private val context =
    RequestContext.defaults().withSettings(Settings.defaults().withNaming(Naming.CAMEL_CASE)).withCaller("ada")

private fun <T : Any> show(schema: Schema<T>, rows: List<T>, query: String, idOf: (T) -> Long) {
    val answer =
        try {
            InMemory.list(Queries.parse(schema, Dialect.AWX, query, context), rows).rows().map(idOf)
        } catch (invalid: InvalidFilterException) {
            invalid.status()
        }
    println("$query -> $answer")
}

private fun <T : Any> render(schema: Schema<T>, row: T) {
    val page = InMemory.list(Queries.parse(schema, Dialect.AWX, "", context), listOf(row))
    println(Responses.json(Envelope.of(page).body("http://localhost/rows")))
}

private fun ticket(id: Long, assignee: String?, openDays: Int, queue: Queue?) =
    Ticket(
        id, "Subject $id", assignee, id == 1L, openDays, listOf("label$id"), queue, "R$id", "1234", "draft", "remark",
        Email("reporter$id@example.com"), Email("contact$id@example.com"), Email("copy$id@example.com"), 10, id.toInt(),
    )

fun main() {
    // Reading a constant first makes the generated class initialize before the companion object that uses it.
    println(TicketFilters.IS_URGENT.eq(true).and(Ticket.STALE))

    val queue = Queue(5, "hint").apply { name = "ada" }
    val tickets = listOf(ticket(1, "ada", 20, null), ticket(2, null, 3, queue))
    listOf(
            "isUrgent=true", "labels=label2", "queue__name=ada", "ref_no=R1", "openWeeks=2", "unassigned=true",
            "idAbove=1", "queue__startingWith=a", "role_level=assignee", "role_level=triager", "pinCode=1234",
            "draft=draft", "remark=remark", "queue__hint=hint", "queue__channel=tel",
            "contact__startswith=contact2", "score__gt=1", "reporter=reporter1@example.com", "cost=10",
        )
        .forEach { show(TicketFilters.schema(), tickets, it, Ticket::id) }
    render(TicketFilters.schema(), tickets[1])
    println("nullable: " + TicketFilters.schema().members().filter { it.`is`(Trait.NULLABLE) })

    render(CustomerFilters.schema(), Customer(1, true, 2, 3, Email("home@example.com")))

    val projection = AgentDtoFilters.schema().projection()!!
    println(projection.parts().map { it.attribute() })
    val agent = projection.create(listOf(1L, "Lovelace", null, listOf(SkillDto(2, "maths"))))
    render(AgentDtoFilters.schema(), agent)
    listOf("skills__topic=maths&teamName__isnull=true", "salary=1").forEach {
        show(AgentDtoFilters.schema(), listOf(agent), it, AgentDto::id)
    }
}
