package shapes;

import dev.filterable.Filterable;
import java.util.List;
import show.Show;

public final class Shapes {
    private Shapes() {}

    public static final class Shop {
        @Filterable
        public record Item(long id, boolean isActive, String getAway) {}
    }

    static final class Depot {
        @Filterable
        record Item(long id, Shop.Item sold) {}
    }

    public static void show() {
        Shop.Item sold = new Shop.Item(1, true, "soon");
        Show.row(Shapes_Shop_ItemFilters.schema(), sold, "is_active=true");
        Show.row(Shapes_Depot_ItemFilters.schema(), new Depot.Item(2, sold), "sold__id=1", "sold__id=2");
        Show.row(BeanFilters.schema(), new Bean(), "x_offset=3", "nickname__isnull=true");
        Show.row(FluentFilters.schema(), new Fluent().title("Dune"), "title=Dune");
        Show.row(ViewFilters.schema(), new View.Fixed(), "name=fixed&shout=FIXED");
        Show.row(DerivedFilters.schema(), new Derived(), "id=7&owner__title=Emma&labels=new", "id=8");
        Show.row(ObsoleteFilters.schema(), new Obsolete(), "age=OLD");
        Show.row(
                TicketFilters.schema(),
                new Ticket(Ticket.State.IN_PROGRESS, Ticket.Size.EXTRA_LARGE, Ticket.Rank.HIGH, Ticket.Mood.CALM, List.of()),
                "state=in-progress&size=extra-large&rank=10",
                "state=open");
    }
}
