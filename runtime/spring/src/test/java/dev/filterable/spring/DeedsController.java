package dev.filterable.spring;

import dev.filterable.ListQuery;
import dev.filterable.spring.Vault.Deed;
import java.util.List;
import org.springframework.data.domain.Pageable;
import org.springframework.http.ResponseEntity;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A contract-first controller. None of its methods takes a query. */
@RestController
@RequestMapping("/api")
@PreAuthorize("hasRole('ADMIN')")
@Transactional(readOnly = true)
class DeedsController implements DeedsApi {
    private final ListQueries queries;
    private final Vault.Deeds deeds;

    DeedsController(ListQueries queries, Vault.Deeds deeds) {
        this.queries = queries;
        this.deeds = deeds;
    }

    @Override
    @ListQueryOf(Deed.class)
    public ResponseEntity<List<DeedDto>> listDeeds(String mark) {
        ListQuery<Deed> query = queries.current(Deed.class);
        return ResponseEntity.ok(deeds.list(query).rows().stream()
                .map(deed -> new DeedDto(deed.id, deed.headline + mark))
                .toList());
    }

    @Override
    @ListQueryOf(Deed.class)
    public ResponseEntity<List<DeedDto>> pageDeeds(Pageable pageable) {
        return ResponseEntity.ok()
                .header("X-Pageable", pageable.getPageSize() + " " + pageable.getSort())
                .body(PagedList.of(
                        deeds.list(queries.current(Deed.class)).map(deed -> new DeedDto(deed.id, deed.headline))));
    }

    @Override
    @ListQueryOf(value = Deed.class, byKey = "deedId")
    public ResponseEntity<DeedDto> getDeed(Long deedId) {
        Deed deed = deeds.list(queries.current(Deed.class)).rows().get(0);
        return ResponseEntity.ok(new DeedDto(deed.id, deed.headline));
    }
}
