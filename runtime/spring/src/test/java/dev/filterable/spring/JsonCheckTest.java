package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.ListQuery;
import dev.filterable.annotation.FilterMethod;
import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The warnings that Jackson's shared annotations cause. Serializers and mix-ins are tested for each Jackson. */
class JsonCheckTest {
    enum Tier {
        GOLD;

        @JsonValue
        String wire() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Embeddable
    record Place(String zipCode) {}

    @Filterable
    record Ordinary(
            @JsonFormat(shape = JsonFormat.Shape.STRING) long id,
            @JsonProperty("label") String displayName,
            UUID uid,
            Instant createdAt,
            @JsonFormat(pattern = "dd.MM.yyyy") LocalDate day,
            BigDecimal price,
            Tier tier,
            Optional<String> nickname,
            Set<String> tags,
            Map<String, Object> extras,
            Place place,
            @JsonUnwrapped Place other,
            Optional<Bean> bean,
            List<Ordinary> children) {
        @FilterMethod
        static Filter<Ordinary> named(String name) {
            return JsonCheckTest_OrdinaryFilters.DISPLAY_NAME.eq(name);
        }
    }

    abstract static class Keyed<K> {
        public K id;
    }

    @Filterable
    static class Bean extends Keyed<Long> {
        boolean isActive;
        String xCoord;

        @JsonProperty
        String annotated;

        public boolean isActive() {
            return isActive;
        }

        public String getXCoord() {
            return xCoord;
        }
    }

    @Filterable
    static class Parent {
        public long id;
        String note;
        private String fluent;

        @JsonManagedReference
        public List<Child> children;

        public Filtered filtered;
        public Code code;
        public Clashing clashing;

        @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
        @JsonIdentityReference(alwaysAsId = true)
        public Shop.Shelf shelf;

        public String fluent() {
            return fluent;
        }
    }

    @Filterable
    static class Child {
        public long id;

        @JsonBackReference
        public Parent parent;
    }

    @Filterable
    @JsonFilter("byRole")
    record Filtered(String grade) {}

    @Filterable
    record Code(String digits) {
        @JsonValue
        String masked() {
            return "***";
        }
    }

    @Filterable
    static class Clashing {
        public long id;

        @JsonProperty("same")
        public String getOne() {
            return "";
        }

        @JsonProperty("same")
        public String getOther() {
            return "";
        }
    }

    @RestController
    static class Harmless {
        @GetMapping("/ordinary")
        void list(ListQuery<Ordinary> query) {}
    }

    @RestController
    static class Revealing {
        @GetMapping("/parents")
        void parents(ListQuery<Parent> query) {}

        @GetMapping("/children")
        void children(ListQuery<Child> query) {}
    }

    /** Asserts that there is one warning for each of these members, with its cause, and no other. */
    static void assertWarnings(List<String> log, Map<String, String> causes) {
        causes.forEach((member, cause) -> assertThat(log)
                .filteredOn(line -> line.contains("$" + member + " is exposed"))
                .as("%s in %s", member, log)
                .singleElement()
                .asString()
                .startsWith("WARN ")
                .contains(cause, "@FilterIgnore", "add " + member + " to filterable.json-check.acknowledged"));
        assertThat(log).hasSize(causes.size());
    }

    @ParameterizedTest
    @MethodSource("dev.filterable.spring.Mapper#jacksons")
    void ordinaryClassesAndViewsGetNoWarning(Mapper mapper) {
        assertThat(StartupLog.of(
                        mapper,
                        List.of(Harmless.class, Staff.class),
                        mapper.setting("property-naming-strategy=KEBAB_CASE")))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.filterable.spring.Mapper#jacksons")
    void eachMemberThatTheMapperHidesIsNamedOnce(Mapper mapper) {
        assertWarnings(
                StartupLog.of(mapper, List.of(Revealing.class)),
                Map.of(
                        "Parent.note", "no public getter",
                        "Parent.fluent", "no public getter",
                        "Parent.shelf", "@JsonIdentityReference",
                        "Parent.code", "@JsonValue",
                        "Child.parent", "@JsonBackReference",
                        "Filtered.grade", "@JsonFilter(\"byRole\")",
                        "Code.digits", "@JsonValue",
                        "Parent.clashing", "cannot write it",
                        "Clashing.id", "cannot write it"));
    }

    @Test
    void aMemberOrAClassCanBeAcknowledged() {
        String acknowledged = "filterable.json-check.acknowledged=Parent.*,Code.digits,Clashing.id,"
                + Filtered.class.getName() + ".grade";
        assertWarnings(
                StartupLog.of(Mapper.jacksons().get(0), List.of(Revealing.class), acknowledged),
                Map.of("Child.parent", "@JsonBackReference"));
    }

    @Test
    void theCheckCanBeTurnedOff() {
        assertThat(StartupLog.of(
                        Mapper.jacksons().get(0), List.of(Revealing.class), "filterable.json-check.enabled=false"))
                .isEmpty();
    }

    @Test
    void withGsonItSaysThatNothingWasCompared() {
        assertThat(StartupLog.of(Mapper.GSON, List.of(Revealing.class)))
                .singleElement()
                .asString()
                .startsWith("INFO The application's JSON is not written by Jackson");
    }
}
