import garage.Car;
import garage.CarFilters;
import garage.CarMapperImpl;
import garage.CarViewFilters;
import garage.Car_;
import garage.Owner;
import garage.OwnerFilters;
import garage.Part;
import garage.PartFilters;
import java.util.List;
import show.Show;

public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Owner owner = new Owner();
        Car car = new Car();
        car.id = 5;
        car.plate = "AB-123";
        car.owner = owner;
        owner.cars = List.of(car);
        Show.row(CarFilters.schema(), car, Car_.PLATE + "=AB-123");
        Show.row(OwnerFilters.schema(), owner, "cars__plate=AB-123", "cars__plate=ZZ");
        Show.row(CarViewFilters.schema(), new CarMapperImpl().viewOf(car), "plate=AB-123");
        Show.row(PartFilters.schema(), Part.of("wheel", 4), "name=wheel&count=4");
    }
}
