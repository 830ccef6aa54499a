import dev.filterable.*;
import dev.filterable.rest.*;
import java.util.List;
import older.*;
import show.Show;

public class Main {
    public static void main(String[] arguments) {
        if (arguments.length > 0) {
            for (String dialect : arguments) {
                System.out.print(OpenApi.document(ClientFilters.schema(), Dialect.valueOf(dialect)));
                System.out.print(OpenApi.document(LoanFilters.schema(), Dialect.valueOf(dialect)));
            }
            return;
        }
        Loan loan = new Loan(2, new Loan(1, null));
        Show.row(
                LoanFilters.schema(),
                loan,
                "term=12&fee_amount=5&i=a&entry__gt=1&states=OPEN&paid=true&previous__term=12",
                "office=3&office_id=3&office__isnull=false&branches=4&purpose=6",
                "days__key=OPEN&days__value=30&penalties__value_amount=8",
                "charges__amount__gt=1&charges__amount__lt=2",
                "chain__charges__amount__gt=1&chain__charges__amount__lt=2");
        for (String query : List.of(
                "office__name=x", "purpose__name=x", "branches__id__gt=1", "charges__margin=x", "charges__pin=1",
                "penalties__value_margin=x", "penalties__value_pin=1", "previous__title=x", "answer=x")) {
            System.out.println("  ?" + query + " is " + LoanFilters.validate(Dialect.AWX, query).get(0).code());
        }
        System.out.println(Envelope.of(InMemory.list(LoanFilters.parse(Dialect.AWX, ""), List.of(loan)))
                .json("/loans", Object::toString));
        Filter<Loan> typed = LoanFilters.DAYS.any(LoanFilters.DaysFields.KEY.eq(Loan.Status.OPEN));
        System.out.println(InMemory.list(ListQuery.of(LoanFilters.schema(), typed), List.of(loan)).rows());
        Show.row(ClientFilters.schema(), new Client(), "name=Ada&ratings=5&office=3&addresses__city=Oslo");
        for (String query : List.of("paid=true", "addresses__street=x")) {
            System.out.println("  ?" + query + " is " + ClientFilters.validate(Dialect.AWX, query).get(0).code());
        }
    }
}
