package dev.filterable.spring;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.spring.jpa.JpaBackEndCustomizer;
import dev.filterable.spring.jpa.JpaLists;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.ApplicationRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** An application on JPA, whose branches see only their own rows. */
@RestController
@Speaks(Dialect.NAUTOBOT)
@EnableJpaRepositories(considerNestedRepositories = true)
class Library {
    @MappedSuperclass
    abstract static class Owned {
        @Id
        long id;

        @FilterIgnore
        String branch;

        public long getId() {
            return id;
        }
    }

    @Entity(name = "Rack")
    @Filterable
    static class Rack extends Owned {
        @FilterField(naturalKey = true)
        String slug;

        @FilterField(rendered = true)
        @OneToMany(mappedBy = "rack")
        List<Volume> volumes = new ArrayList<>();
    }

    @Entity(name = "Volume")
    @Filterable(regex = true)
    static class Volume extends Owned {
        String title;

        @ManyToOne(fetch = FetchType.LAZY)
        Rack rack;

        @FilterField(computed = true)
        public int getLetters() {
            return title == null ? 0 : title.length();
        }
    }

    @Filterable
    record Author(long id, @FilterField(naturalKey = true) String slug) {}

    /** Not an entity: it is listed from memory. */
    @Filterable
    record Reading(long id, Author author) {}

    interface Volumes extends JpaRepository<Volume, Long>, JpaSpecificationExecutor<Volume> {}

    static final Specification<Volume> EARLY = (volume, query, builder) -> builder.lt(volume.get("id"), 4);

    private final JpaLists lists;
    private final Volumes volumes;

    Library(JpaLists lists, Volumes volumes) {
        this.lists = lists;
        this.volumes = volumes;
    }

    @GetMapping("/volumes")
    ResultPage<Volume> volumes(ListQuery<Volume> query) {
        return lists.list(query);
    }

    @GetMapping("/racks")
    @Transactional(readOnly = true)
    ResultPage<Rack> racks(ListQuery<Rack> query) {
        return lists.list(query);
    }

    @GetMapping("/early")
    @Speaks(Dialect.MANAGEIQ)
    ResultPage<Volume> early(ListQuery<Volume> query) {
        return lists.list(query, EARLY);
    }

    @GetMapping("/repository")
    @Speaks(Dialect.AWX)
    List<Long> throughRepository(ListQuery<Volume> query) {
        return volumes.findAll(lists.specification(query).and(EARLY)).stream()
                .map(Volume::getId)
                .toList();
    }

    @GetMapping("/readings")
    ResultPage<Reading> readings(ListQuery<Reading> query) {
        return InMemory.list(query, List.of(new Reading(1, new Author(7, "le-guin"))));
    }

    @Bean
    static JpaBackEndCustomizer ownBranchOnly() {
        return jpa -> {
            ServletRequestAttributes request = (ServletRequestAttributes) RequestContextHolder.getRequestAttributes();
            String branch = request == null ? null : request.getRequest().getHeader("X-Branch");
            return jpa.withVisible(
                    Owned.class,
                    (row, query, builder) -> branch == null ? null : builder.equal(row.get("branch"), branch));
        };
    }

    @Bean
    static ApplicationRunner fill(EntityManager entityManager, TransactionTemplate transaction) {
        return arguments -> transaction.executeWithoutResult(status -> {
            entityManager
                    .createNativeQuery(
                            "insert into rack (id, branch, slug) values (1, 'north', 'poetry'), (2, 'south', 'banned')")
                    .executeUpdate();
            entityManager
                    .createNativeQuery(
                            """
                    insert into volume (id, branch, title, rack_id) values
                    (1, 'north', 'Odes', 1), (2, 'north', null, null), (3, 'south', 'Ulysses', 2), (4, 'north', 'Ariel', 1)
                    """)
                    .executeUpdate();
        });
    }
}
