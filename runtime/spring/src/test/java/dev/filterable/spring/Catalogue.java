package dev.filterable.spring;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.annotation.FilterField;
import dev.filterable.rest.Envelope;
import dev.filterable.spring.Library.Rack;
import dev.filterable.spring.Library.Volume;
import dev.filterable.spring.jpa.JpaLists;
import java.util.List;
import org.hibernate.Hibernate;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Shows the {@link Library}'s entities as DTOs. */
@RestController
@Speaks(Dialect.AWX)
class Catalogue {
    record Counted(long id, int volumes) {
        static Counted of(Rack rack) {
            return new Counted(rack.id, rack.volumes.size());
        }
    }

    @Filterable(entity = Rack.class)
    record RackDto(long id, @FilterField(naturalKey = true) String slug) {}

    @Filterable(entity = Volume.class)
    record VolumeDto(long id, @FilterField(path = "title") String name, RackDto rack) {
        static VolumeDto shouted(Volume volume) {
            Rack rack = (Rack) Hibernate.unproxy(volume.rack);
            return new VolumeDto(volume.id, volume.title + "!", rack == null ? null : new RackDto(rack.id, rack.slug));
        }
    }

    private final JpaLists lists;
    private final Library.Volumes volumes;

    Catalogue(JpaLists lists, Library.Volumes volumes) {
        this.lists = lists;
        this.volumes = volumes;
    }

    @GetMapping("/counted/with-rows")
    @Transactional(readOnly = true)
    Envelope<Rack> withRows(ListQuery<Rack> query) {
        return Envelope.of(lists.withoutRelations().list(query)).withRows(Counted::of);
    }

    @GetMapping("/counted/in-transaction")
    ResultPage<Counted> inTransaction(ListQuery<Rack> query) {
        return lists.listMapped(query, Counted::of);
    }

    @GetMapping("/counted/graph")
    ResultPage<Counted> afterTransaction(ListQuery<Rack> query) {
        return lists.withoutRelations().withGraph("volumes").list(query).map(Counted::of);
    }

    @GetMapping("/counted/first")
    ResultPage<Counted> first(ListQuery<Rack> query) {
        return lists.listMapped(query, (rack, criteria, builder) -> builder.lt(rack.get("id"), 2), Counted::of);
    }

    @GetMapping("/dtos")
    @Speaks(Dialect.NAUTOBOT)
    ResultPage<VolumeDto> dtos(ListQuery<VolumeDto> query) {
        return lists.list(query, Volume.class, Library.EARLY);
    }

    @GetMapping("/dtos/{id}")
    ResultPage<VolumeDto> dto(@ByKey ListQuery<VolumeDto> query) {
        return lists.list(query);
    }

    @GetMapping("/shouted")
    ResultPage<VolumeDto> shouted(ListQuery<VolumeDto> query) {
        return lists.listMapped(query, Volume.class, Library.EARLY, VolumeDto::shouted);
    }

    @GetMapping("/dto-repository")
    List<Long> throughRepository(ListQuery<VolumeDto> query) {
        return volumes.findAll(lists.specification(query, Volume.class)).stream()
                .map(Volume::getId)
                .toList();
    }
}
