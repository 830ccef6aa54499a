package bank;

@jakarta.persistence.Entity
@dev.filterable.Filterable(extendedTypes = true)
public class Account extends base.open.Stored {
    private int balance = 20;

    public static void main(String[] arguments) {
        AccountFilters.schema().fields().forEach(field -> System.out.print(field + "=" + field.valueOf(new Account()) + " "));
    }
}
