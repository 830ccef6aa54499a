package dev.filterable.rsqljpa;

import jakarta.persistence.EntityManager;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;

/** Fills the database with the same rows on every start. */
final class SampleData {
    private static final List<String> TITLES = List.of(
            "Algebra",
            "algebra II",
            "Baking 100% rye",
            "snake_case style",
            "Cello",
            "Drawing; painting, and more",
            "Émile's French",
            "The \"Odyssey\"",
            "C++ (advanced)",
            "A* search",
            "Paths in C:\\temp",
            "x^2 and beyond",
            "Welding");

    private final EntityManager database;
    private final Random random = new Random(1);

    SampleData(EntityManager database) {
        this.database = database;
    }

    void addCourses() {
        List<Course.Teacher> teachers = Stream.of("Ada Byron", "Alan Kay", "Grace Hopper", "Niklaus Wirth")
                .map(this::teacher)
                .toList();
        List<Course.Topic> topics = Stream.of("maths", "crafts", "music", "languages", "computing")
                .map(this::topic)
                .toList();
        for (int i = 0; i < 45; i++) {
            Course course = new Course();
            course.title = TITLES.get(i % TITLES.size());
            course.summary = sometimesNull(oneOf(List.of("Evening class", "evening CLASS", "Weekend workshop", "")));
            course.seats = sometimesNull(random.nextInt(30));
            course.fee = BigDecimal.valueOf(random.nextInt(20_000), 2);
            course.online = random.nextBoolean();
            course.startsOn = sometimesNull(LocalDate.of(2025, 1, 1).plusDays(random.nextInt(200)));
            course.updatedAt = Instant.parse("2024-06-01T00:00:00Z").plusMillis(random.nextInt(2_000_000_000));
            course.level = sometimesNull(oneOf(List.of(Course.Level.values())));
            course.teacher = sometimesNull(oneOf(teachers));
            course.topics.addAll(upToThreeOf(topics));
            upToThreeOf(List.of("Attic", "Library", "Main hall", "Studio"))
                    .forEach(room -> course.lessons.add(lesson(room)));
            database.persist(course);
        }
    }

    void addParcels() {
        List<Parcel.Courier> couriers = Stream.of("Swift Post", "Cargo Bikes", "Night Owl")
                .map(this::courier)
                .toList();
        for (int i = 0; i < 30; i++) {
            Parcel parcel = new Parcel();
            parcel.id = new UUID(random.nextLong(), random.nextLong());
            parcel.recipient =
                    oneOf(List.of("Bakery Lind", "Town library", "Hotel Astoria", "Harbour office", "Florist"));
            parcel.kilograms = sometimesNull(random.nextInt(300) / 10.0);
            parcel.insured = sometimesNull(random.nextBoolean());
            parcel.postedAt = LocalDateTime.of(2025, 3, 1, 8, 0).plusSeconds(random.nextInt(5_000_000));
            parcel.destination = sometimesNull(address());
            parcel.courier = sometimesNull(oneOf(couriers));
            parcel.stickers.addAll(upToThreeOf(List.of("fragile", "express", "heavy", "chilled")));
            database.persist(parcel);
        }
    }

    private Course.Teacher teacher(String name) {
        Course.Teacher teacher = new Course.Teacher();
        teacher.name = name;
        teacher.hiredIn = sometimesNull(1990 + random.nextInt(30));
        database.persist(teacher);
        return teacher;
    }

    private Course.Topic topic(String label) {
        Course.Topic topic = new Course.Topic();
        topic.label = label;
        database.persist(topic);
        return topic;
    }

    private Course.Lesson lesson(String room) {
        Course.Lesson lesson = new Course.Lesson();
        lesson.room = room;
        lesson.minutes = oneOf(List.of(45, 60, 90));
        return lesson;
    }

    private Parcel.Courier courier(String company) {
        Parcel.Courier courier = new Parcel.Courier();
        courier.company = company;
        database.persist(courier);
        return courier;
    }

    private Parcel.Address address() {
        Parcel.Address address = new Parcel.Address();
        address.city = oneOf(List.of("Bergen", "Ghent", "Porto"));
        address.postcode = oneOf(List.of("5003", "9000", "4050"));
        return address;
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private <T> List<T> upToThreeOf(List<T> choices) {
        List<T> shuffled = new ArrayList<>(choices);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, random.nextInt(4));
    }

    private <T> T sometimesNull(T value) {
        return random.nextInt(4) == 0 ? null : value;
    }
}
