package application;

import dev.filterable.Filterable;
import library.Audited;
import library.Team;

@Filterable(shortcuts = @Filterable.Shortcut(name = "team_name", path = "team.name"))
public class Report extends Audited<Integer> {
    public final Team team;
    public final Team.Size audience;

    public Report(int number, Team team, Team.Size audience) {
        super(number);
        this.team = team;
        this.audience = audience;
    }
}
