package mistakes;

import dev.filterable.Cidr;
import dev.filterable.CustomField;
import dev.filterable.Filterable;
import dev.filterable.Lookup;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterField.Custom;
import jakarta.persistence.Embeddable;
import java.net.InetAddress;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

@Filterable
class Settings {
    @Embeddable
    record Point(int x) {}

    @Filterable
    record Component(
            int id,
            @FilterField(lookups = Lookup.ICONTAINS) // [FilterableImpossibleLookup] Component.due cannot offer ICONTAINS
            LocalDate due) {}

    @FilterField(
            lookups = {
                Lookup.EXACT,
                Lookup.ICONTAINS, // [FilterableImpossibleLookup] cannot offer ICONTAINS, because it is a boolean
                Lookup.REGEX // [FilterableImpossibleLookup] Choose among [EXACT, IN, ISNULL, GT, GTE, LT, LTE]
            })
    boolean active;

    @Filterable
    record OptIns(
            @FilterField(wholeDays = true) // [FilterableWrongSetting] which is for a member that is not a key
            java.time.Instant id,
            @FilterField(wholeDays = true) // [FilterableWrongSetting] 'wholeDays', which is for a date with a time
            java.sql.Date day,
            @FilterField(wholeDays = true, dayZone = "Paris") // [FilterableWrongSetting] which is not a time zone
            java.util.Date typo,
            @FilterField(dayZone = "Europe/Paris") // [FilterableWrongSetting] a member with wholeDays = true
            java.util.Date zoneAlone,
            @FilterField(declaredOrder = true) // [FilterableWrongSetting] 'declaredOrder', which is for an enum
            String size,
            @FilterField(strictChoices = true) // [FilterableWrongSetting] 'strictChoices', which is for an enum
            String colour,
            @FilterField(lookups = Lookup.STARTSWITH) // [FilterableImpossibleLookup] because it is a java.util.Locale
            java.util.Locale locale) {}

    @FilterField(lookups = Lookup.FAMILY) // [FilterableImpossibleLookup] because it is a relation
    Component component;

    @FilterField(
            uuidKey = true, // [FilterableWrongSetting] 'uuidKey', which is for a UUID
            naturalKey = true, // [FilterableWrongSetting] 'naturalKey', which is for text
            search = true, // [FilterableWrongSetting] 'search', which is for text
            modificationTime = true, // [FilterableWrongSetting] which is for a date with a time
            ranked = true, // [FilterableWrongSetting] which is for an enum
            address = true, // [FilterableWrongSetting] which is for a String, Cidr or IPAddress
            customFields = @Custom(name = "a")) // [FilterableWrongSetting] which is for a Map<String, ?>
    int count;

    @FilterField(key = true) // [FilterableWrongSetting] which is for a single value
    List<String> labels;

    @FilterField(treeParent = true) // [FilterableWrongSetting] which is for a relation to one Settings
    Component parent;

    @FilterField(treeParent = true) // [FilterableWrongSetting] Settings.children cannot have 'treeParent'
    List<Settings> children;

    @FilterField(network = true) // [FilterableWrongSetting] Settings.host cannot have 'network'
    InetAddress host;

    @FilterField(search = true) // [FilterableWrongSetting] which is for the members of an embedded object
    Point point;

    @FilterField(address = true, network = true) // [FilterableConflict] both as an address and as a network
    Cidr block;

    @FilterField(naturalKey = true)
    String slug;

    @FilterField(naturalKey = true) // [FilterableRepeatedSetting] but so has Settings.slug
    String code;

    @FilterField(
            customFields = {
                @Custom(name = "owner"),
                @Custom(name = "owner"), // [FilterableCustomField] is declared twice
                @Custom(name = "a__b"), // [FilterableCustomField] holds '__'
                @Custom(name = "tier", type = CustomField.Type.SELECT), // [FilterableCustomField] with no options
                @Custom(name = "size", options = "big") // [FilterableCustomField] Set 'type = SELECT'
            })
    Map<String, Object> extras;
}
