package dev.filterable.benchmarks;

import dev.filterable.Dialect;
import dev.filterable.benchmarks.model.Machine;
import dev.filterable.benchmarks.model.MachineFilters;
import dev.filterable.benchmarks.model.Port;
import dev.filterable.benchmarks.model.Room;
import dev.filterable.jpa.JpaBackEnd;
import io.github.perplexhub.rsql.RSQLJPASupport;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hibernate.cfg.Configuration;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.springframework.data.jpa.domain.Specification;

/** From a query to a Criteria predicate on a new root. */
@State(Scope.Benchmark)
public class CriteriaBenchmark {
    @Param({"1", "4", "12"})
    public int predicates;

    private final EntityManagerFactory factory = new Configuration()
            .addAnnotatedClass(Machine.class)
            .addAnnotatedClass(Room.class)
            .addAnnotatedClass(Port.class)
            .setProperty("hibernate.connection.url", "jdbc:h2:mem:criteria")
            .setProperty("hibernate.hbm2ddl.auto", "create")
            .buildSessionFactory();
    private final EntityManager entityManager = factory.createEntityManager();
    private final CriteriaBuilder builder = factory.getCriteriaBuilder();
    private final JpaBackEnd backEnd = JpaBackEnd.of(factory);

    private String query = "";
    private String rsqlQuery = "";

    @Setup
    public void spell() {
        // RSQL keeps its entity managers in a static map, which this constructor fills.
        var unused = new RSQLJPASupport(Map.of("entityManager", entityManager));
        query = Workload.query(Dialect.AWX, predicates);
        rsqlQuery = Workload.rsql(predicates);
    }

    @TearDown
    public void close() {
        entityManager.close();
        factory.close();
    }

    @Benchmark
    public Object filterable() {
        CriteriaQuery<Machine> criteria = builder.createQuery(Machine.class);
        return backEnd.predicate(MachineFilters.parse(Dialect.AWX, query), criteria.from(Machine.class), criteria);
    }

    @Benchmark
    public @Nullable Object rsql() {
        CriteriaQuery<Machine> criteria = builder.createQuery(Machine.class);
        Specification<Machine> specification = RSQLJPASupport.toSpecification(rsqlQuery);
        return specification.toPredicate(criteria.from(Machine.class), criteria, builder);
    }

    @Benchmark
    public Object handWritten() {
        Root<Machine> root = builder.createQuery(Machine.class).from(Machine.class);
        List<Predicate> all = new ArrayList<>();
        for (String[] pair : Workload.splitAndDecode(query)) {
            all.add(byHand(root, pair[0], pair[1]));
        }
        return builder.and(all.toArray(Predicate[]::new));
    }

    private Predicate byHand(Root<Machine> root, String name, String value) {
        return switch (name) {
            case "name" -> builder.equal(root.get("name"), value);
            case "cpu_count__gte" -> builder.ge(root.get("cpuCount"), Integer.valueOf(value));
            case "status__in" -> root.get("status").in(items(value, Machine.Status::valueOf));
            case "room__name" -> builder.equal(root.join("room", JoinType.LEFT).get("name"), value);
            case "description__contains" -> builder.like(root.get("description"), "%" + value + "%");
            case "memory_mb__lt" -> builder.lt(root.get("memoryMb"), Integer.valueOf(value));
            case "retired" -> builder.equal(root.get("retired"), Boolean.valueOf(value));
            case "price__lte" -> builder.le(root.get("price"), new BigDecimal(value));
            case "installed_on__gte" -> builder.greaterThanOrEqualTo(root.get("installedOn"), LocalDate.parse(value));
            case "rack_unit__in" -> root.get("rackUnit").in(items(value, Integer::valueOf));
            case "id__gt" -> builder.gt(root.get("id"), Long.valueOf(value));
            case "cpu_count__lt" -> builder.lt(root.get("cpuCount"), Integer.valueOf(value));
            default -> throw new IllegalArgumentException("No hand-written predicate for " + name);
        };
    }

    private static <V> List<V> items(String list, Function<String, V> read) {
        List<V> items = new ArrayList<>();
        for (String item : list.split(",", -1)) {
            items.add(read.apply(item));
        }
        return items;
    }
}
