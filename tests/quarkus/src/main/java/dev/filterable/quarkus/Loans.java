package dev.filterable.quarkus;

import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.jpa.JpaBackEnd;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.inject.Singleton;

@Singleton
public class Loans implements PanacheRepository<Loan> {
    private final JpaBackEnd jpa;

    Loans(JpaBackEnd jpa) {
        this.jpa = jpa;
    }

    public ResultPage<Loan> page(ListQuery<Loan> query) {
        return jpa.list(query, getEntityManager());
    }
}
