import boats.Boat;
import boats.BoatFilters;
import boats.Harbour;
import boats.HarbourFilters;
import boats.Sailor;
import boats.SailorFilters;
import show.Show;

public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Harbour harbour = Harbour.builder().id(1).name("Brest").build();
        Boat boat = new Boat();
        boat.setId(2L);
        boat.setName("Pen Duick");
        boat.setAfloat(true);
        boat.setHarbour(harbour);
        boat.setRig(Boat.Rig.KETCH);
        Show.row(HarbourFilters.schema(), harbour, "name=Brest");
        Show.row(BoatFilters.schema(), boat, "harbour__name=Brest&afloat=true&rig=two-masts", "afloat=false");
        Show.row(SailorFilters.schema(), new Sailor("Eric", 66), "name=Eric&age__gte=60");
    }
}
