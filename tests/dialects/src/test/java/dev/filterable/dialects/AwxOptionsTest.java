package dev.filterable.dialects;

import static dev.filterable.dialects.Http.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Access;
import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.Lookup;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.Settings;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.inventory.model.SiteFilters;
import dev.filterable.inventory.model.TagFilters;
import dev.filterable.rest.Responses;
import jakarta.persistence.Id;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AwxOptionsTest {
    @Filterable
    record Country(@Id String code) {}

    @Filterable
    record Job(long id, String type, int page, String lang, Country country) {}

    private static JsonNode options(Schema<?> schema, Access access) {
        RequestContext context = RequestContext.defaults()
                .withAccess(access)
                .withSettings(Settings.defaults().withOwnParameters("lang"));
        return json(Responses.json(Responses.options(Dialect.AWX, schema, context, true)));
    }

    @Test
    void eachMemberHasItsTypeLabelAndChoices() {
        JsonNode options = options(DeviceFilters.schema(), Access.all());
        assertThat(options.get("actions").propertyNames()).containsExactly("GET");
        assertThat(options.at("/actions/GET/status"))
                .isEqualTo(
                        json(
                                """
                {"type": "choice", "label": "Status", "help_text": "Where it is in its life.", "filterable": true,
                 "choices": [["active", "Active"], ["planned", "Planned"], ["offline", "Offline"],
                             ["decommissioning", "Decommissioning"]]}
                """));
        assertThat(options.at("/actions/GET").propertyStream())
                .map(member ->
                        member.getKey() + " " + member.getValue().get("type").asString())
                .contains(
                        "id integer",
                        "uid string",
                        "price decimal",
                        "retired boolean",
                        "installed_on date",
                        "creation_date datetime",
                        "custom_fields json",
                        "site id",
                        "tags field");
        assertThat(options.get("search_fields")).isEqualTo(json("[\"name\", \"description\"]"));
        assertThat(options.get("max_page_size").asInt()).isEqualTo(200);
    }

    @Test
    void itSaysOnlyWhatTheCallerMayUse() {
        Access access = Access.all()
                .without(DeviceFilters.DESCRIPTION, DeviceFilters.ADMINS, SiteFilters.ID, TagFilters.NAME)
                .narrow(DeviceFilters.PRICE, Lookup.GT);
        JsonNode options = options(DeviceFilters.schema(), access);
        assertThat(options.at("/actions/GET").propertyNames()).doesNotContain("description", "admins");
        assertThat(options.get("search_fields")).isEqualTo(json("[\"name\"]"));
        assertThat(options.get("related_search_fields"))
                .isEqualTo(json("[\"site__search\", \"interfaces__search\", \"auditors__search\"]"));
        assertThat(options.at("/actions/GET/price/filterable").asBoolean()).isFalse();
        assertThat(options.at("/actions/GET/site/filterable").asBoolean()).isFalse();
    }

    @Test
    void aNameThatMeansSomethingElseIsNotFilterable() {
        JsonNode members =
                options(AwxOptionsTest_JobFilters.schema(), Access.all()).at("/actions/GET");
        assertThat(members.propertyStream())
                .filteredOn(member -> member.getValue().get("filterable").asBoolean())
                .map(member ->
                        member.getKey() + " " + member.getValue().get("type").asString())
                .containsExactly("id integer", "country string");
    }
}
