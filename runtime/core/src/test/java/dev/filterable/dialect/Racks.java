package dev.filterable.dialect;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.CustomField;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.Lookup;
import dev.filterable.Problem;
import dev.filterable.QueryDialect;
import dev.filterable.Relation;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.ValueType;
import dev.filterable.rest.Queries;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** A small model with each shape of member that a dialect can meet, and a way to try a parser on it. */
final class Racks {
    record Room(long id, String name) {}

    record Port(long id, Integer speed, boolean up, List<String> vlans) {}

    enum State {
        ACTIVE,
        RETIRED
    }

    record Rack(
            long id,
            String name,
            State state,
            Integer unitCount,
            Instant built,
            Cidr network,
            String city,
            Map<String, ?> extra,
            Room room,
            List<Port> ports,
            List<String> labels) {}

    static final Field<Room, String> ROOM_NAME = new Field<>(Field.of("name", ValueType.STRING, Room::name));
    static final Field<Room, Long> ROOM_ID =
            new Field<>(Field.of("id", ValueType.LONG, Room::id).is(Trait.KEY));
    private static final Schema<Room> ROOMS =
            Schema.builder(Room.class).add(ROOM_ID, ROOM_NAME).build();
    private static final Schema<String> TEXTS = Schema.ofValues(
            String.class,
            new Field<>(Field.of("value", ValueType.STRING, (String text) -> text)
                    .is(Trait.KEY)
                    .attribute("")));
    private static final Schema<Port> PORT_ROWS = Schema.builder(Port.class)
            .add(
                    new Field<>(Field.of("id", ValueType.LONG, Port::id).is(Trait.KEY)),
                    new Field<>(Field.of("speed", ValueType.INT, Port::speed)),
                    new Field<>(Field.of("up", ValueType.BOOLEAN, Port::up)),
                    new ToMany<>(Relation.named("vlans"), () -> TEXTS, Port::vlans))
            .build();

    static final Field<Rack, String> NAME =
            new Field<>(Field.of("name", ValueType.STRING, Rack::name).lookups(Lookup.values()));
    static final Field<Rack, Integer> UNITS = new Field<>(Field.of("unit_count", ValueType.INT, Rack::unitCount));
    static final Field<Rack, String> CITY =
            new Field<>(Field.of("address_city", ValueType.STRING, Rack::city).attribute("address.city"));
    static final ToOne<Rack, Room> ROOM = new ToOne<>(Relation.named("room"), () -> ROOMS, Rack::room);
    static final Schema<Rack> SCHEMA = Schema.builder(Rack.class)
            .add(
                    new Field<>(Field.of("id", ValueType.LONG, Rack::id).is(Trait.KEY)),
                    NAME,
                    new Field<>(Field.of("state", ValueType.enumOf(State.values()), Rack::state)),
                    UNITS,
                    new Field<>(Field.of("built", ValueType.INSTANT, Rack::built)),
                    new Field<>(Field.of("network", ValueType.NETWORK, Rack::network)),
                    CITY,
                    new Field<>(Field.of("extra", ValueType.JSON, Rack::extra)
                            .customFields(
                                    CustomField.of("power_kw", CustomField.Type.INTEGER),
                                    CustomField.of("tier", CustomField.Type.SELECT, "gold", "tin"))),
                    new Field<>(Field.<Rack, Boolean>implementedBy("tall", ValueType.BOOLEAN, Racks::tall)),
                    ROOM,
                    new ToMany<>(Relation.named("ports"), () -> PORT_ROWS, Rack::ports),
                    new ToMany<>(Relation.named("labels"), () -> TEXTS, Rack::labels))
            .secrets("password")
            .ownParameters("pretty")
            .build();

    static final List<Rack> ROWS = List.of(
            new Rack(
                    1,
                    "Core.1",
                    State.ACTIVE,
                    42,
                    Instant.parse("2024-05-17T00:00:00Z"),
                    Cidr.parse("10.0.0.0/24"),
                    "Oslo",
                    Map.of("power_kw", 5, "tier", "gold"),
                    new Room(1, "north"),
                    List.of(new Port(1, 10, true, List.of("a")), new Port(2, 1, false, List.of())),
                    List.of("x", "y")),
            new Rack(
                    2,
                    "core-21",
                    State.RETIRED,
                    12,
                    Instant.parse("2024-05-17T09:30:00Z"),
                    Cidr.parse("2001:db8::/32"),
                    "Rome",
                    Map.of("power_kw", 9),
                    new Room(2, "south"),
                    List.of(new Port(3, 10, false, List.of("a", "b"))),
                    List.of("y")),
            new Rack(3, null, null, null, null, null, null, null, null, List.of(), List.of()));

    private Racks() {}

    private static Filter<Rack> tall(boolean wanted) {
        Filter<Rack> tall = UNITS.matches(new Condition.Compare(Condition.Comparison.GT, 40L));
        return wanted ? tall : tall.not();
    }

    /** A dialect that has nothing but a parser. */
    record Parser(Consumer<DialectRequest> parser) implements QueryDialect {
        @Override
        public String id() {
            return "trial";
        }

        @Override
        public void parse(DialectRequest request) {
            parser.accept(request);
        }
    }

    static ListQuery<Rack> parse(String rawQuery, RequestContext context, Consumer<DialectRequest> parser) {
        return Queries.parse(SCHEMA, new Parser(parser), rawQuery, context);
    }

    static ListQuery<Rack> where(Function<DialectRequest, Criterion> builder) {
        return parse("", RequestContext.defaults(), request -> request.where(builder.apply(request)));
    }

    static List<Long> ids(ListQuery<Rack> query) {
        return InMemory.list(query, ROWS).rows().stream().map(Rack::id).toList();
    }

    static List<Problem> problems(String rawQuery, RequestContext context, Consumer<DialectRequest> parser) {
        return Queries.validate(SCHEMA, new Parser(parser), rawQuery, context);
    }
}
