import application.Report;
import application.ReportFilters;
import library.Team;
import show.Show;

public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Report report = new Report(3, new Team(1, "Ops", null, Team.Size.SMALL), Team.Size.LARGE);
        Show.row(ReportFilters.schema(), report, "by=ann&team__name=Ops&team__size=s&audience=l", "number=4");
        System.out.println("signature is secret: " + ReportFilters.schema().isSecret("signature"));
    }
}
