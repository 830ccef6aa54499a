import show.Show;

public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Show.row(HomelessFilters.schema(), new Homeless(1, Homeless.class.getSimpleName(), OS.BSD), "os=BSD");
        shapes.Shapes.show();
        names.Names.show();
    }
}
