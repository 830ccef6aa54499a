import java.util.List;
import made.Colour;
import made.Maker;
import show.Show;
import toys.Box;
import toys.BoxFilters;
import toys.Kite;
import toys.KiteFilters;
import toys.Toy;
import toys.ToyFilters;

public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Toy toy = new Toy(Colour.RED, List.of(new Maker(1, "Acme")));
        Show.row(ToyFilters.schema(), toy, "colour=RED&makers__name=Acme", "colour=GREEN");
        Show.row(BoxFilters.schema(), new Box(toy, 'B'), "toy__colour=RED&size=B");
        Kite kite = new Kite();
        kite.id = 9L;
        Show.row(KiteFilters.schema(), kite, "id=9");
    }
}
