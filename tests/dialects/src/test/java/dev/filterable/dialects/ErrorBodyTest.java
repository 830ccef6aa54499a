package dev.filterable.dialects;

import static dev.filterable.Dialect.AWX;
import static dev.filterable.Dialect.BLUECAT;
import static dev.filterable.Dialect.CONCRETE;
import static dev.filterable.Dialect.MANAGEIQ;
import static dev.filterable.Dialect.NAUTOBOT;
import static dev.filterable.dialects.Http.error;
import static dev.filterable.dialects.Http.fault;
import static dev.filterable.dialects.Http.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.Problem;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.rest.Responses;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ErrorBodyTest {
    @ParameterizedTest
    @CsvSource({
        "colour=red, 400",
        "role_level=admin_role, 401",
        "admins__password__startswith=h, 403",
        "page=99, 404",
        "page=0&colour=red, 400"
    })
    void awxSaysEverythingInDetail(String query, int status) {
        assertThat(fault(AWX, "devices", query).status()).isEqualTo(status);
        assertThat(error(AWX, "devices", query).propertyNames()).containsExactly("detail");
    }

    @Test
    void nautobotMapsEveryOffendingKeyToItsMessages() {
        JsonNode body = error(NAUTOBOT, "devices", "colour=red&status=nope&site=atlantis&nmae=x");
        assertThat(body.propertyNames()).containsExactly("colour", "status", "site", "nmae");
        assertThat(body.get("colour")).isEqualTo(json("[\"Unknown filter field\"]"));
        assertThat(body.get("nmae")).isEqualTo(json("[\"Unknown filter field\", \"Did you mean 'name'?\"]"));
        assertThat(body.at("/site/0").asString()).contains("'atlantis'", "slug");
    }

    @Test
    void nautobotReportsAKeyThatFollowsManyBadValues() {
        assertThat(error(NAUTOBOT, "devices", "id=x&".repeat(40) + "colour=red").propertyNames())
                .contains("id", "colour");
    }

    @Test
    void nautobotReportsASecretFieldLikeAnUnknownOne() {
        assertThat(error(NAUTOBOT, "users", "password=x").get("password"))
                .isEqualTo(error(NAUTOBOT, "users", "colour=x").get("colour"));
    }

    @Test
    void manageIqNamesWhatWasWrong() {
        JsonNode error = error(MANAGEIQ, "devices", "filter[]=colour=red").get("error");
        assertThat(error.get("kind").asString()).isEqualTo("bad_request");
        assertThat(error.get("klass").asString()).isEqualTo("Api::BadRequestError");
        assertThat(error.get("message").asString()).contains("'colour'");
    }

    @Test
    void concreteHasOneBodyForABadQueryAndOneForAMissingPage() {
        JsonNode body = error(CONCRETE, "devices", "cpu_count__gt=many");
        assertThat(body.get("_errors")).isEqualTo(json("[\"INVALID_QUERY\"]"));
        assertThat(body.get("message").asString()).contains("cpu_count__gt");
        assertThat(error(CONCRETE, "devices", "page=9")).isEqualTo(json("{\"detail\": \"Invalid page.\"}"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            devices   | filter=colour:'red'                     | InvalidFilterField
            devices   | filter=memory_mb:1                      | InvalidFilterField
            devices   | filter=id:'1' or colour:'red'           | InvalidFilterField
            devices   | filter=name:'abc                        | FilterTokenError
            devices   | filter=id:1and id:2                     | FilterTokenError
            devices   | filter=name:'a' and                     | FilterParseError
            devices   | filter=name:gt('a')                     | UnsupportedFilterOperator
            devices   | filter=name:like('a')                   | UnsupportedFilterOperator
            devices   | filter=cpuCount:gt(null)                | UnsupportedFilterOperatorForNullValue
            devices   | filter=cpuCount:'4'                     | InvalidFilterValueType
            devices   | filter=status:'Active'                  | InvalidFilterEnumValue
            devices   | filter=customFields.tier:'iron'         | InvalidFilterEnumValue
            devices   | filter=creationDate:gt('2020-01-01')    | InvalidFilterDate
            devices   | filter=uid:'abc'                        | InvalidFilterValue
            addresses | filter=address:'10.0.0'                 | InvalidFilterAddress
            networks  | filter=range:'10.0.0.0'                 | InvalidFilterAddressRange
            networks  | filter=range:startsWith('x')            | InvalidFilterPartialAddress
            devices   | orderBy=desc(name                       | OrderByParseError
            devices   | orderBy=tags.name                       | UnsupportedOrderByField
            devices   | orderBy=down(name)                      | UnsupportedOrderByOperator
            networks  | orderBy=range,desc(network)             | DuplicateOrderByField
            devices   | limit=100001                            | InvalidLimitParameterValue
            devices   | offset=-1                               | InvalidOffsetParameterValue
            devices   | limit=1&limit=1                         | MultipleQueryParameterValues
            devices   | total=yes                               | InvalidQueryParameterValue
            devices   | name=abc                                | InvalidQueryParameterValue
            """)
    void blueCatHasACodeForEachFault(String collection, String query, String code) {
        JsonNode body = error(BLUECAT, collection, Http.query(query));
        assertThat(body.get("code").asString()).isEqualTo(code);
        assertThat(body.get("status").asInt()).isEqualTo(400);
        assertThat(body.get("reason").asString()).isEqualTo("Bad Request");
    }

    @Test
    void blueCatListsTheSupportedFieldsButNoSecretOne() {
        assertThat(error(BLUECAT, "users", "filter=password:'x'").get("message").asString())
                .contains("id, uid, username, firstName, level")
                .doesNotContain("password");
    }

    @Test
    void nautobotKeepsItsSuggestionWhenProblemsArePassedOnAsAList() {
        List<Problem> problems = DeviceFilters.validate(Dialect.NAUTOBOT, "nmae=x");

        assertThat(Responses.error(Dialect.NAUTOBOT, new InvalidFilterException(Dialect.NAUTOBOT, problems)))
                .containsEntry("nmae", List.of("Unknown filter field", "Did you mean 'name'?"));
    }
}
