package mistakes;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.filterable.Filterable;
import dev.filterable.Filterable.Shortcut;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterSecret;

@Filterable(
        ownParameters = {
            "trace",
            "title", // [FilterableDuplicateName] an own parameter of Names has the wire name 'title'
            " " // [FilterableBadName] which is blank
        },
        shortcuts = {
            @Shortcut(name = "city", path = "place.city"),
            @Shortcut(name = "place", path = "place.city"), // [FilterableDuplicateName] but so has Names.place
            @Shortcut(name = "a", path = "place.citi"), // [FilterableShortcut] Did you mean 'city'?
            @Shortcut(name = "b", path = "title.length"), // [FilterableShortcut] 'title' is not a relation
            @Shortcut(name = "c", path = "place.code"), // [FilterableShortcut] Place exposes no 'code'
            @Shortcut(name = "d", path = "place.") // [FilterableShortcut] Place exposes no ''
        })
class Names {
    @Filterable
    record Place(String city, @FilterSecret String code) {}

    String title;
    Place place;

    @FilterField(name = "a__b") // [FilterableBadName] cannot be told from a name with a lookup
    int separated;

    @JsonProperty("@type") // [FilterableBadName] Choose another with @FilterField(name)
    String type;

    @FilterField(name = "a.b") // [FilterableBadName] cannot be spelt in every dialect
    int dotted;

    String chain; // [FilterableBadName] AWX would read as its prefix 'chain__'

    int cpuCount;
    int cpu_count; // [FilterableDuplicateName] has the wire name 'cpu_count', but so has Names.cpuCount

    @JsonProperty("cpuCount") // [FilterableDuplicateName] 'cpuCount' in BlueCat, but so has Names.cpuCount
    int processors;

    @FilterField(
            aliases = {
                "fine",
                "title" // [FilterableDuplicateName] Names.heading has the wire name 'title'
            })
    String heading;

    @FilterSecret
    @JsonProperty("fine") // [FilterableDuplicateName] Names.hidden has the wire name 'fine'
    String hidden;
}
