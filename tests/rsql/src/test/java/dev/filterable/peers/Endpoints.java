package dev.filterable.peers;

import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.spring.Speaks;
import dev.filterable.spring.jpa.JpaLists;
import io.github.perplexhub.rsql.QuerySupport;
import io.github.perplexhub.rsql.RSQLJPASupport;
import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.JoinType;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.support.SimpleJpaRepository;
import org.springframework.data.web.PagedModel;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The same machines, served by rsql-jpa and by both of our back ends. */
@RestController
class Endpoints {
    static final char LIKE_ESCAPE = '$';

    private static final Map<String, JoinType> LEFT_JOINS = Map.of(
            "Machine.site", JoinType.LEFT,
            "Machine.admins", JoinType.LEFT,
            "Machine.tags", JoinType.LEFT,
            "Site.parent", JoinType.LEFT,
            "Site.contacts", JoinType.LEFT,
            "Port.vlans", JoinType.LEFT);

    record Row(long id) {}

    private final JpaSpecificationExecutor<Machine> repository;
    private final JpaLists lists;
    private final Fleet fleet;

    Endpoints(EntityManager entityManager, JpaLists lists, Fleet fleet) {
        this.repository = new SimpleJpaRepository<>(Machine.class, entityManager);
        this.lists = lists;
        this.fleet = fleet;
    }

    /** The endpoint as a team writes it with rsql-jpa, with no option set. */
    @GetMapping("/peer")
    PagedModel<Row> peer(@RequestParam(required = false) String filter, Pageable pageable) {
        return body(repository.findAll(RSQLJPASupport.toSpecification(filter), pageable));
    }

    @GetMapping("/repaired-peer")
    PagedModel<Row> repairedPeer(
            @RequestParam String filter, Pageable pageable, @RequestParam(defaultValue = "") Set<Fault> undo) {
        Specification<Machine> specification = RSQLJPASupport.toSpecification(QuerySupport.builder()
                .rsqlQuery(filter)
                .joinHints(undo.contains(Fault.INNER_JOINS) ? LEFT_JOINS : Map.of())
                .likeEscapeCharacter(undo.contains(Fault.SQL_WILDCARDS) ? LIKE_ESCAPE : null)
                .build());
        if (!undo.contains(Fault.REPEATED_ROWS)) {
            return body(repository.findAll(specification, pageable));
        }
        // The option "distinct" would do, but SQL does not allow it together with an order through a relation.
        List<Machine> all = repository.findAll(specification, pageable.getSort()).stream()
                .distinct()
                .toList();
        List<Machine> page = all.stream()
                .skip(pageable.getOffset())
                .limit(pageable.getPageSize())
                .toList();
        return body(new PageImpl<>(page, pageable, all.size()));
    }

    private static PagedModel<Row> body(Page<Machine> page) {
        return new PagedModel<>(page.map(machine -> new Row(machine.id)));
    }

    @GetMapping("/jpa")
    @Speaks(named = "rsql")
    ResultPage<Machine> jpa(ListQuery<Machine> query) {
        return lists.list(query);
    }

    @GetMapping("/memory")
    @Speaks(named = "rsql")
    ResultPage<Machine> memory(ListQuery<Machine> query) {
        return InMemory.list(query, fleet.machines());
    }
}
