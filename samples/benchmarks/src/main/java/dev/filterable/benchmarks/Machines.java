package dev.filterable.benchmarks;

import dev.filterable.benchmarks.model.Machine;
import dev.filterable.benchmarks.model.Port;
import dev.filterable.benchmarks.model.Room;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Makes the same million rows each time. */
final class Machines {
    private static final int ROWS = 1_000_000;
    private static final List<String> ROLES = List.of("core", "Core", "edge", "EDGE", "leaf", "spine", "web", "db");

    private Machines() {}

    static List<Machine> aMillion() {
        Random random = new Random(1);
        List<Room> rooms = IntStream.range(0, 100).mapToObj(Machines::room).toList();
        List<Machine> machines = new ArrayList<>(ROWS);
        for (int id = 0; id < ROWS; id++) {
            Machine machine = new Machine();
            machine.id = id;
            machine.name = "rack" + random.nextInt(40) + "-" + ROLES.get(random.nextInt(ROLES.size())) + "-"
                    + random.nextInt(1000);
            machine.cpuCount = random.nextInt(10) == 0 ? null : 1 << random.nextInt(7);
            machine.room = random.nextInt(10) == 0 ? null : rooms.get(random.nextInt(rooms.size()));
            machine.ports = new ArrayList<>(random.ints(random.nextInt(4), 1, 11)
                    .mapToObj(Machines::port)
                    .toList());
            machines.add(machine);
        }
        return machines;
    }

    private static Room room(int id) {
        Room room = new Room();
        room.id = id;
        room.name = "room-" + id;
        return room;
    }

    private static Port port(int gigabits) {
        Port port = new Port();
        port.speed = gigabits * 1000;
        return port;
    }
}
