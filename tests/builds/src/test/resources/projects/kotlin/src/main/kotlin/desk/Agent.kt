package desk

import dev.filterable.Filterable
import dev.filterable.annotation.FilterField
import jakarta.persistence.Entity
import jakarta.persistence.Id
import jakarta.persistence.ManyToOne
import jakarta.persistence.OneToMany

@Entity
class Agent(
    @Id val id: Long,
    var lastName: String,
    var salary: Int,
    @ManyToOne var team: Team?,
    @OneToMany val skills: MutableList<Skill>,
)

@Entity class Team(@Id val id: Long, var name: String)

@Entity class Skill(@Id val id: Long, var topic: String)

@Filterable(entity = Agent::class)
data class AgentDto(
    val id: Long,
    val lastName: String,
    @FilterField(path = "team.name") val teamName: String?,
    val skills: List<SkillDto> = emptyList(),
)

data class SkillDto(val id: Long, val topic: String)
