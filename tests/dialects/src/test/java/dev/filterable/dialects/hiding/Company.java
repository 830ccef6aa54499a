package dev.filterable.dialects.hiding;

import dev.filterable.Dialect;
import dev.filterable.InMemory;
import dev.filterable.RequestContext;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.Responses;
import java.util.List;
import java.util.Map;

/** Two employees, each with a team. */
final class Company {
    private final Employee ada = new Employee(1, "Ada", "countess", 9001, new Employee.Address("London", "W1X"), null);
    private final Employee bob = new Employee(2, "Bob", "builder", 7002, new Employee.Address("Leeds", "LS9"), ada);

    final List<Employee> employees = List.of(ada, bob);
    final List<Team> teams = List.of(new Team(10, ada), new Team(20, bob));

    /** Finds rows by the generated schema object, as applications do, so it fails if it is handed a narrowed one. */
    final RequestContext context = RequestContext.defaults()
            .withKeys(InMemory.keys(Map.<Schema<?>, List<?>>of(EmployeeFilters.schema(), employees)::get));

    ResultPage<Team> teams(Dialect dialect, String query) {
        return InMemory.list(TeamFilters.parse(dialect, query, context), teams);
    }

    ResultPage<Employee> employees(Dialect dialect, String query) {
        return InMemory.list(EmployeeFilters.parse(dialect, query, context), employees);
    }

    static String json(ResultPage<?> page) {
        return Responses.json(Envelope.of(page).body("https://api.example.com/rows"));
    }
}
