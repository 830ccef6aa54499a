package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.jpa.RowCondition;
import dev.filterable.jpa.Server;
import dev.filterable.rest.Queries;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.criteria.JoinType;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;

/** Conditions as Spring Data users write them, which change more of a statement than its where clause. */
class SpecificationsTest {
    private static final Schema<Film> FILMS = SpecificationsTest_FilmFilters.schema();

    enum Rating {
        PG,
        ADULT
    }

    @Entity(name = "Person")
    @Filterable
    static class Person {
        @Id
        long id;

        String name;

        @FilterIgnore
        @ElementCollection
        Set<String> awards;
    }

    @Entity(name = "Film")
    @Filterable
    static class Film {
        @Id
        long id;

        @Enumerated(EnumType.STRING)
        Rating rating;

        @ManyToOne
        Person director;

        @FilterField(rendered = false)
        @ManyToMany
        Set<Person> actors;
    }

    private static Application start(Server server) throws Exception {
        Application application = Application.of(server, Person.class, Film.class);
        application.sql(
                "insert into Person (id, name) values (1, 'zoe'), (2, 'abe'), (3, 'max')",
                "insert into Person_awards (Person_id, awards) values (1, 'palm')",
                "insert into Film (id, rating, director_id) values (1, 'PG', 1), (2, 'ADULT', 2), (3, null, 3), (4, 'PG', null)",
                "insert into Film_Person (Film_id, actors_id) values (1, 1), (1, 2), (1, 3), (2, 1), (2, 2), (4, 3)");
        return application;
    }

    /** Pages of one row make the database count. Each is listed with the condition, and with it as a rule of visibility. */
    private static void assertKeeps(Application application, RowCondition<Film> condition, long... ids) {
        Filter<Film> same =
                SpecificationsTest_FilmFilters.ID.in(LongStream.of(ids).boxed().toList());
        for (String order : List.of("id", "director.name", "rating")) {
            for (int offset = 0; offset < ids.length; offset++) {
                ListQuery<Film> query = Queries.parse(
                                FILMS,
                                Dialect.MANAGEIQ,
                                "filter[]=id>0&limit=1&offset=" + offset,
                                RequestContext.defaults())
                        .withOrder(SpecificationsTest_FilmFilters.parse(
                                        Dialect.AWX, "order_by=" + order.replace(".", "__"))
                                .order());
                String expected = summary(application.list(query.and(same)));
                assertThat(summary(application.with(em -> application.jpa.list(query, condition, em))))
                        .isEqualTo(expected);
                assertThat(summary(application.with(em -> application
                                .jpa
                                .withVisible(Film.class, condition)
                                .list(query, em))))
                        .isEqualTo(expected);
            }
        }
    }

    private static String summary(ResultPage<Film> page) {
        return Application.keys(page) + " of " + page.total() + " in " + page.collectionSize();
    }

    @OnEachServer
    void distinctAndOrderByAreHarmless(Server server) throws Exception {
        try (Application application = start(server)) {
            assertKeeps(
                    application,
                    (film, query, cb) -> {
                        query.distinct(true);
                        return cb.lt(film.join("actors").get("id"), 3);
                    },
                    1,
                    2);
            assertKeeps(
                    application,
                    (film, query, cb) -> {
                        query.distinct(true).orderBy(cb.desc(film.get("rating")));
                        return null;
                    },
                    1,
                    2,
                    3,
                    4);
        }
    }

    @OnEachServer
    void whereFurtherRootsAndGroupsStillNarrowTheRows(Server server) throws Exception {
        try (Application application = start(server)) {
            assertKeeps(
                    application,
                    (film, query, cb) -> {
                        query.where(cb.gt(film.get("id"), 2));
                        return null;
                    },
                    3,
                    4);
            assertKeeps(
                    application,
                    (film, query, cb) -> query.where(cb.lt(film.get("id"), 3)).getRestriction(),
                    1,
                    2);
            assertKeeps(
                    application,
                    (film, query, cb) -> cb.gt(query.from(Person.class).get("id"), film.<Long>get("id")),
                    1,
                    2);
            assertKeeps(
                    application,
                    (film, query, cb) -> {
                        query.groupBy(film.get("id")).having(cb.gt(cb.count(film.join("actors")), 1));
                        return null;
                    },
                    1,
                    2);
        }
    }

    @OnEachServer
    void aFetchGivesThePageAndTheCountTheSameRows(Server server) throws Exception {
        try (Application application = start(server)) {
            assertKeeps(
                    application,
                    (film, query, cb) -> {
                        if (query.getResultType() != Long.class) {
                            film.fetch("actors", JoinType.LEFT);
                            film.fetch("director", JoinType.LEFT);
                        }
                        return cb.notEqual(film.get("id"), 2);
                    },
                    1,
                    3,
                    4);
            assertKeeps(
                    application,
                    (film, query, cb) -> {
                        film.fetch("director");
                        return cb.conjunction();
                    },
                    1,
                    2,
                    3);
        }
    }

    @OnEachServer
    void whatIsFetchedCanBeReadAfterTheSessionHasClosed(Server server) throws Exception {
        RowCondition<Film> withAwards = (film, query, cb) -> {
            if (query.getResultType() == Film.class) {
                film.fetch("actors", JoinType.LEFT).fetch("awards", JoinType.LEFT);
            }
            return null;
        };
        try (Application application = start(server)) {
            ListQuery<Film> query = SpecificationsTest_FilmFilters.parse(Dialect.AWX, "page_size=2");
            ResultPage<Film> page = application.with(em -> application.jpa.list(query, withAwards, em));
            assertThat(Application.keys(page)).isEqualTo("1 2");
            assertThat(page.rows().get(0).actors)
                    .hasSize(3)
                    .flatExtracting(actor -> actor.awards)
                    .containsExactly("palm");
        }
    }
}
