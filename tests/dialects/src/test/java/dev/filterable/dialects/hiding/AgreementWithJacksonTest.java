package dev.filterable.dialects.hiding;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.annotation.FilterField;
import jakarta.persistence.Embedded;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;
import tools.jackson.databind.json.JsonMapper;

/** Each member has a value of its own, so the values in Jackson's JSON and in ours show whether the same ones are hidden. */
class AgreementWithJacksonTest {
    private static final JsonMapper JACKSON = new JsonMapper();
    private static final Pattern VALUE = Pattern.compile("value-\\w+|true");

    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @JsonIgnoreProperties("plain")
    @interface WithoutPlain {}

    record Place(String city, String street) {}

    public static class Base {
        public String inherited = "value-inherited";
    }

    @Filterable
    public static class Target extends Base {
        public String plain = "value-plain";
        public String userName = "value-userName";
        public String username = "value-username";

        @JsonProperty("in_json")
        public String renamed = "value-renamed";

        @JsonProperty("both_in_json")
        @FilterField(name = "both_on_wire")
        public String both = "value-both";

        @Embedded
        public Place place = new Place("value-city", "value-street");

        private final boolean isActive = true;
        private final String viaGetter = "value-viaGetter";

        public boolean isActive() {
            return isActive;
        }

        @JsonGetter("got")
        public String getViaGetter() {
            return viaGetter;
        }
    }

    @Filterable
    @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class)
    public static class Kebab {
        public String firstName = "value-firstName";
        public String lastName = "value-lastName";
    }

    @Filterable
    public static class Holder {
        public Target whole = new Target();

        @JsonIgnoreProperties({"plain", "inherited", "active", "place", "unknown"})
        public Target javaNames = new Target();

        @JsonIgnoreProperties({"in_json", "both_in_json", "got"})
        public Target jsonNames = new Target();

        @JsonIgnoreProperties({"renamed", "both", "both_on_wire", "viaGetter", "city"})
        public Target namesThatJsonLacks = new Target();

        @JsonIgnoreProperties("username")
        public Target oneOfTwoAlike = new Target();

        @JsonIgnoreProperties(value = "plain", allowGetters = true)
        public Target gettersAllowed = new Target();

        @JsonIgnoreProperties(value = "plain", allowSetters = true)
        public List<Target> many = List.of(new Target());

        @JsonIgnoreProperties(ignoreUnknown = true)
        public Target nothingListed = new Target();

        @JsonIgnoreProperties("plain")
        public Optional<Target> optional = Optional.of(new Target());

        @JsonIncludeProperties({"plain", "in_json", "both", "place", "active", "userName"})
        public Target included = new Target();

        @JsonIncludeProperties({"plain", "inherited"})
        @JsonIgnoreProperties("plain")
        public Target includedAndIgnored = new Target();

        @JsonIncludeProperties({})
        public Target nothingIncluded = new Target();

        @WithoutPlain
        public Target bundled = new Target();

        @JsonIgnoreProperties("first-name")
        public Kebab respelt = new Kebab();

        @JsonIgnoreProperties("plain")
        private final Target getterWins = new Target();

        private Target onSetter = new Target();

        @JsonIgnoreProperties("inherited")
        public Target getGetterWins() {
            return getterWins;
        }

        public Target getOnSetter() {
            return onSetter;
        }

        @JsonIgnoreProperties("plain")
        public void setOnSetter(Target target) {
            onSetter = target;
        }
    }

    record Trip(@Embedded @JsonIgnoreProperties("city") Place from, @Embedded Place to) {}

    @Filterable
    record Embedding(
            @Embedded @JsonIgnoreProperties("street") Place home,
            @Embedded @JsonIncludeProperties("street") Place work,
            @Embedded @JsonIgnoreProperties("to") Trip trip) {}

    @Test
    void eachRelationShowsWhatJacksonWrites() {
        Holder holder = new Holder();
        var query = AgreementWithJacksonTest_HolderFilters.parse(Dialect.BLUECAT, "");
        JsonNode ours = JACKSON.readTree(Company.json(InMemory.list(query, List.of(holder))))
                .at("/data/0");
        JsonNode jacksons = JACKSON.readTree(JACKSON.writeValueAsString(holder));

        assertThat(valuesIn(jacksons.get("whole"))).hasSize(10);
        assertThat(ours.propertyNames()).containsExactlyInAnyOrderElementsOf(jacksons.propertyNames());
        for (String relation : new ArrayList<>(jacksons.propertyNames())) {
            assertThat(valuesIn(ours.get(relation))).as(relation).isEqualTo(valuesIn(jacksons.get(relation)));
        }
    }

    @Test
    void eachEmbeddedObjectShowsWhatJacksonWrites() {
        Embedding row = new Embedding(
                new Place("value-1", "value-2"),
                new Place("value-3", "value-4"),
                new Trip(new Place("value-5", "value-6"), new Place("value-7", "value-8")));
        var query = AgreementWithJacksonTest_EmbeddingFilters.parse(Dialect.AWX, "");

        assertThat(valuesIn(JACKSON.readTree(Company.json(InMemory.list(query, List.of(row))))))
                .isEqualTo(valuesIn(JACKSON.readTree(JACKSON.writeValueAsString(row))))
                .containsExactly("value-1", "value-4", "value-6");
    }

    private static List<String> valuesIn(JsonNode json) {
        return VALUE.matcher(json.toString())
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
    }
}
