package dev.filterable.spring;

import dev.filterable.Access;
import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.ListQuery;
import dev.filterable.Naming;
import dev.filterable.PagingStyle;
import dev.filterable.ResultPage;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterSecret;
import dev.filterable.spring.jpa.JpaLists;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.ApplicationRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Sort.Direction;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.data.web.PageableDefault;
import org.springframework.data.web.PagedModel;
import org.springframework.data.web.SortDefault;
import org.springframework.http.ResponseEntity;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Each endpoint under {@code /old} is written with Spring Data alone, and its twin under {@code /new} has gained filters. */
@RestController
@Speaks(Dialect.AWX)
@EnableMethodSecurity
@EnableWebSecurity
@EnableJpaRepositories(considerNestedRepositories = true)
class Kennel {
    static final int DOGS = 47;

    /** It is stored by ordinal, so the database's order is not that of the names. */
    enum Coat {
        SHORT,
        CURLY,
        LONG
    }

    @Entity(name = "Keeper")
    static class Keeper {
        @Id
        long id;

        String lastName;
    }

    @Entity(name = "Dog")
    static class Dog {
        @Id
        long id;

        String name;
        Coat coat;
        LocalDate birthDate;
        int chipNumber;

        @Lob
        String story;

        @ManyToOne
        Keeper keeper;
    }

    @Filterable(entity = Dog.class)
    record DogDto(
            long id,
            String name,
            Coat coat,
            LocalDate birthDate,
            @FilterField(path = "keeper.lastName") String keeperName) {
        static DogDto of(Dog dog) {
            return new DogDto(
                    dog.id, dog.name, dog.coat, dog.birthDate, dog.keeper == null ? null : dog.keeper.lastName);
        }
    }

    @Filterable(entity = Dog.class)
    record StoryDto(long id, String story, @FilterSecret String name) {}

    @Entity(name = "Pup")
    @Filterable
    static class Pup {
        @Id
        long id;

        @ManyToOne
        Pup dam;

        @ManyToOne
        Pup sire;

        public long getId() {
            return id;
        }

        public Pup getDam() {
            return dam;
        }

        public Pup getSire() {
            return sire;
        }
    }

    interface Dogs extends JpaRepository<Dog, Long>, JpaSpecificationExecutor<Dog> {
        Slice<Dog> findAllBy(Pageable pageable);
    }

    private static final Specification<Dog> CHIPPED_EARLY =
            (dog, query, builder) -> builder.lt(dog.get("chipNumber"), 30);

    @Autowired
    JpaLists lists;

    @Autowired
    Dogs dogs;

    @Autowired
    Library.Volumes volumes;

    @GetMapping("/old/page")
    Page<DogDto> oldPage(Pageable pageable) {
        return dogs.findAll(pageable).map(DogDto::of);
    }

    @GetMapping("/new/page")
    Page<DogDto> page(ListQuery<DogDto> query, Pageable pageable) {
        return lists.page(query, pageable);
    }

    @GetMapping("/old/repository")
    Page<DogDto> oldRepository(Pageable pageable) {
        return oldPage(pageable);
    }

    @GetMapping("/new/repository")
    Page<DogDto> repository(@ParameterObject Pageable pageable, ListQuery<DogDto> query) {
        return dogs.findAll(lists.specification(query, Dog.class), pageable).map(DogDto::of);
    }

    @GetMapping("/old/specification")
    PagedModel<DogDto> oldSpecification(
            @SortDefault(
                            sort = {"name", "id"},
                            direction = Direction.DESC,
                            caseSensitive = false)
                    Pageable pageable) {
        return new PagedModel<>(dogs.findAll(CHIPPED_EARLY, pageable).map(DogDto::of));
    }

    @GetMapping("/new/specification")
    PagedModel<DogDto> specification(
            ListQuery<DogDto> query,
            @SortDefault(
                            sort = {"name", "id"},
                            direction = Direction.DESC,
                            caseSensitive = false)
                    Pageable pageable) {
        return new PagedModel<>(lists.page(query, pageable, CHIPPED_EARLY));
    }

    @GetMapping("/old/slice")
    Slice<DogDto> oldSlice(@PageableDefault(page = 1, size = 7, sort = "chipNumber") Pageable pageable) {
        return dogs.findAllBy(pageable).map(DogDto::of);
    }

    /** Its default order is by an attribute that the DTO does not show. */
    @GetMapping("/new/slice")
    Slice<DogDto> slice(
            ListQuery<DogDto> query, @PageableDefault(page = 1, size = 7, sort = "chipNumber") Pageable pageable) {
        return lists.slice(query, pageable);
    }

    @GetMapping("/pageable")
    @Transactional(readOnly = true)
    @PreAuthorize("hasRole('ADMIN') and #pageable.pageSize <= 30")
    String pageable(Pageable pageable, @Speaks(naming = Naming.CAMEL_CASE) ListQuery<DogDto> query) {
        return pageable + " " + query.paging().offset() + "+" + query.paging().limit();
    }

    @GetMapping("/sort")
    String sort(ListQuery<DogDto> query, @SortDefault("keeper.lastName") Sort sort) {
        return sort + " " + query.order();
    }

    @GetMapping("/pups")
    String pups(ListQuery<Pup> query, Sort sort) {
        return sort.toString();
    }

    @GetMapping("/stories")
    Page<StoryDto> stories(ListQuery<StoryDto> query, Pageable pageable) {
        return lists.page(query, pageable);
    }

    @GetMapping("/derived")
    Slice<Long> derived(ListQuery<DogDto> query, Pageable pageable) {
        return dogs.findAllBy(pageable).map(dog -> dog.id);
    }

    @GetMapping("/volumes")
    long volumes(ListQuery<Library.Volume> query, Pageable pageable) {
        return volumes.findAll(lists.specification(query), pageable).getTotalElements();
    }

    @GetMapping("/{dialect}/by-dialect")
    @Speaks(pathVariable = "dialect", paging = PagingStyle.DIALECT)
    Page<Long> byDialect(ListQuery<DogDto> query, Pageable pageable) {
        return dogs.findAll(lists.specification(query, Dog.class), pageable).map(dog -> dog.id);
    }

    @GetMapping("/{dialect}/paged")
    @Speaks(pathVariable = "dialect")
    Page<DogDto> paged(ListQuery<DogDto> query) {
        return Pages.of(lists.list(query));
    }

    @GetMapping("/{dialect}/listed")
    @Speaks(pathVariable = "dialect")
    PagedList<DogDto> listed(ListQuery<DogDto> query) {
        return PagedList.of(lists.list(query));
    }

    @GetMapping("/{dialect}/own-header")
    @Speaks(pathVariable = "dialect")
    ResponseEntity<List<DogDto>> ownHeader(ListQuery<DogDto> query) {
        ResultPage<DogDto> page = lists.list(query);
        return ResponseEntity.ok()
                .header("X-Total-Count", String.valueOf(page.total()))
                .body(page.rows());
    }

    @GetMapping("/jhipster")
    ResponseEntity<List<DogDto>> jhipster(ListQuery<DogDto> query, Pageable pageable) {
        return ResponseEntity.ok(Pages.asList(query, lists.page(query, pageable)));
    }

    @GetMapping("/plain")
    List<DogDto> plain(ListQuery<DogDto> query) {
        return lists.list(query).rows();
    }

    /** A caller who sends the header may not name the birth date, and gets larger pages. */
    @Bean
    static RequestContextCustomizer guests() {
        return (context, request) -> request.getHeader("X-Guest") == null
                ? context
                : context.withAccess(Access.all().without(Kennel_DogDtoFilters.BIRTH_DATE))
                        .withSettings(
                                context.settings().withDefaultPageSize(Integer.parseInt(request.getHeader("X-Guest"))));
    }

    @Bean
    static SecurityFilterChain everyPathIsOpen(HttpSecurity http) throws Exception {
        return http.authorizeHttpRequests(paths -> paths.anyRequest().permitAll())
                .httpBasic(Customizer.withDefaults())
                .build();
    }

    @Bean
    static UserDetailsService users() {
        return name -> User.withUsername(name)
                .password("{noop}" + name)
                .roles(name.toUpperCase(Locale.ROOT))
                .build();
    }

    @Bean
    static ApplicationRunner dogsAndKeepers(EntityManager entities, TransactionTemplate transactions) {
        return arguments -> transactions.executeWithoutResult(status -> addRows(entities));
    }

    private static void addRows(EntityManager entities) {
        Random random = new Random(14);
        List<String> names = Arrays.asList("Rex", "rex", "Ärger", "bo", "Zed", null);
        List<Keeper> keepers = new ArrayList<>();
        for (String name : names) {
            Keeper keeper = new Keeper();
            keeper.id = keepers.size() + 1L;
            keeper.lastName = name;
            entities.persist(keeper);
            keepers.add(keeper);
        }
        keepers.add(null);
        for (int id = 1; id <= DOGS; id++) {
            Dog dog = new Dog();
            dog.id = id;
            dog.name = names.get(random.nextInt(names.size()));
            dog.coat = id % 5 == 0 ? null : Coat.values()[random.nextInt(Coat.values().length)];
            dog.birthDate = id % 4 == 0 ? null : LocalDate.of(2020, 1, 1 + random.nextInt(9));
            dog.chipNumber = id * 17 % DOGS;
            dog.story = (id % 2 == 0 ? "a" : "B") + id;
            dog.keeper = keepers.get(random.nextInt(keepers.size()));
            entities.persist(dog);
        }
    }
}
