package dev.filterable.web;

import dev.filterable.Field;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.Trait;
import dev.filterable.ValueType;
import java.util.List;

/** A row type whose schema is written by hand, as it is in an application that runs no processor. */
record Planet(long id, String name, Integer moons) {
    static final Field<Planet, Long> ID =
            new Field<>(Field.<Planet, Long>of("id", ValueType.LONG, Planet::id).is(Trait.KEY));
    static final Field<Planet, String> NAME =
            new Field<>(Field.<Planet, String>of("name", ValueType.STRING, Planet::name)
                    .description("A \"name\"\twith \\ and \u0001 in its description."));
    static final Field<Planet, Integer> MOONS = new Field<>(
            Field.<Planet, Integer>of("moons", ValueType.INT, Planet::moons).is(Trait.NULLABLE));
    static final Schema<Planet> SCHEMA =
            Schema.builder(Planet.class).add(ID, NAME, MOONS).build();

    static ResultPage<Planet> list(ListQuery<Planet> query) {
        return InMemory.list(
                query, List.of(new Planet(2, "Vénus", null), new Planet(3, "Earth", 1), new Planet(4, "Mars", 2)));
    }
}
