package dev.filterable.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.filterable.Access;
import dev.filterable.CustomField;
import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.InMemory;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.Settings;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.OpenApi;
import dev.filterable.rest.Queries;
import dev.filterable.rest.Responses;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The documents against the parsers, on all lookups and on random choices of them. */
class DriftTest {
    /** Every suffix of the three specifications. */
    private static final List<String> SUFFIXES = List.of(
            """
            exact iexact in isnull contains icontains startswith istartswith endswith iendswith regex iregex gt gte lt \
            lte n ie nie ic nic isw nisw iew niew re nre ire nire empty family net_contained net_contained_or_equal \
            net_contains net_contains_or_equals net_equals net_host net_host_contained net_in range isempty in! \
            contains! icontains! range! gt! isempty!"""
                    .split(" ", -1));

    private static final List<String> VALUES = List.of(
            "4",
            "true",
            "True",
            "1,2",
            "2024-05-17",
            "2024-05-17,2024-05-18",
            "2024-05-17T09:30:00Z",
            "10.0.0.0/24",
            "123e4567-e89b-12d3-a456-426614174000",
            "active",
            "admin",
            "STATIC",
            "LARGE",
            "LOW",
            "LOW,HIGH",
            "09:30",
            "09:30,10:00",
            "PT15M",
            "PT15M,PT1H",
            "2024-05",
            "2024-05,2024-06",
            "EUR",
            "UTC");

    private static final Set<Problem.Code> ABOUT_THE_NAME =
            Set.of(Problem.Code.UNKNOWN_FIELD, Problem.Code.UNSUPPORTED_LOOKUP);

    /** Returns the context that allows all, and some that hide and narrow members at random. */
    static List<RequestContext> contexts(Schema<?> schema) {
        Random random = new Random(schema.name().hashCode());
        Set<Member<?>> members = new LinkedHashSet<>(schema.members());
        schema.relations().forEach(relation -> members.addAll(relation.target().members()));
        List<RequestContext> contexts = new ArrayList<>(List.of(RequestContext.defaults()));
        for (int i = 0; i < 4; i++) {
            Access access = Access.all();
            for (Member<?> member : members) {
                Lookup[] kept = Stream.of(Lookup.values())
                        .filter(lookup -> random.nextBoolean())
                        .toArray(Lookup[]::new);
                access = random.nextInt(6) == 0 ? access.without(member) : access.narrow(member, kept);
            }
            contexts.add(RequestContext.defaults().withAccess(access));
        }
        return contexts;
    }

    @ParameterizedTest
    @EnumSource
    void everyExampleAndEveryChoiceIsAcceptedWhereNoRowExists(Dialect dialect) {
        for (Schema<?> schema : Models.processed()) {
            for (RequestContext narrowed : contexts(schema)) {
                RequestContext context = narrowed.withCaller("ada").withKeys(InMemory.keys(any -> List.of()));
                for (JsonNode parameter :
                        Document.of(schema, dialect, context).parameters().values()) {
                    for (JsonNode value : documentedValues(parameter)) {
                        String query = Document.query(parameter, value);
                        assertThat(Queries.validate(schema, dialect, query, context))
                                .as("%s?%s", schema.name(), query)
                                .isEmpty();
                    }
                }
            }
        }
    }

    static List<JsonNode> documentedValues(JsonNode parameter) {
        List<JsonNode> values = new ArrayList<>();
        for (String list : List.of("/schema/examples", "/schema/enum")) {
            parameter.at(list).forEach(values::add);
        }
        int fewestItems = parameter.at("/schema/minItems").asInt(1);
        for (JsonNode choice : parameter.at("/schema/items/enum")) {
            values.add(JsonNodeFactory.instance.arrayNode().addAll(Collections.nCopies(fewestItems, choice)));
        }
        for (String single : List.of("/schema/default", "/schema/minimum", "/schema/maximum")) {
            values.add(parameter.at(single));
        }
        values.removeIf(JsonNode::isMissingNode);
        return values;
    }

    @ParameterizedTest
    @EnumSource(names = {"AWX", "NAUTOBOT", "CONCRETE"})
    void aLookupIsDocumentedJustIfItIsAccepted(Dialect dialect) {
        List<String> wrong = new ArrayList<>();
        int compared = 0;
        for (Schema<?> schema : Models.processed()) {
            for (RequestContext context : contexts(schema)) {
                Document document = Document.of(schema, dialect, context);
                Set<String> documented = document.parameters().keySet();
                for (String name : candidateNames(schema, dialect)) {
                    boolean accepted = takesSomeValue(name, query -> Queries.validate(schema, dialect, query, context));
                    if (accepted != documented.contains(name) && !(accepted && document.isAbridged())) {
                        wrong.add(schema.name() + "?" + name + (accepted ? " is not documented" : " is refused"));
                    }
                    compared++;
                }
            }
        }
        assertThat(wrong).isEmpty();
        assertThat(compared).isGreaterThan(10_000);
    }

    private static boolean takesSomeValue(String name, Function<String, List<Problem>> validate) {
        for (String value : VALUES) {
            List<Problem> problems = validate.apply(Document.encode(name) + "=" + Document.encode(value));
            if (problems.isEmpty() || ABOUT_THE_NAME.contains(problems.get(0).code())) {
                return problems.isEmpty();
            }
        }
        return false;
    }

    /** Leaves out what is accepted for another reason: AWX's second spelling of exact, and Concrete's keys of a map. */
    private static List<String> candidateNames(Schema<?> schema, Dialect dialect) {
        List<String> names = new ArrayList<>();
        for (Member<?> member : schema.members()) {
            if (dialect == Dialect.CONCRETE && member instanceof Field<?, ?> field && field.kind() == Kind.JSON) {
                continue;
            }
            if (!member.name().equals("limit")) {
                names.add(member.name());
            }
            SUFFIXES.stream()
                    .filter(suffix -> dialect != Dialect.AWX || !suffix.equals("exact"))
                    .forEach(suffix -> names.add(member.name() + "__" + suffix));
        }
        names.removeAll(schema.ownParameters());
        return names;
    }

    @ParameterizedTest
    @CsvSource({
        "AWX, floor__gte, floor__lte",
        "AWX, type__exact, type",
        "AWX, recipient, note",
        "NAUTOBOT, floor, floor__gt",
        "NAUTOBOT, depot_city__ic, note",
        "CONCRETE, floor__gte, floor__range"
    })
    void whatAFieldDoesNotOfferIsNeitherDocumentedNorAccepted(Dialect dialect, String offered, String withheld) {
        assertThat(Document.of(ParcelFilters.schema(), dialect).parameters().keySet())
                .contains(offered)
                .doesNotContain(withheld);
        assertThat(ParcelFilters.validate(dialect, offered + "=1")).isEmpty();
        assertThat(ParcelFilters.validate(dialect, withheld + "=1")).isNotEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void secretAndHiddenMembersAppearNowhere(Dialect dialect) {
        RequestContext hiding =
                RequestContext.defaults().withAccess(Access.all().without(DeviceFilters.PRICE, DeviceFilters.AUDITORS));

        assertThat(OpenApi.document(DeviceFilters.schema(), dialect)).contains("price", "auditors");
        assertThat(OpenApi.document(DeviceFilters.schema(), dialect, hiding)).doesNotContain("price", "auditors");
        for (Schema<?> schema : Models.processed()) {
            assertThat(OpenApi.document(schema, dialect)).doesNotContain("password", "_pin", "Pin");
        }
    }

    @ParameterizedTest
    @EnumSource
    void theApplicationsOwnParametersAreLeftToIt(Dialect dialect) {
        assertThat(Document.of(ParcelFilters.schema(), dialect).parameters()).doesNotContainKeys("hide", "weight__gt");
    }

    @ParameterizedTest
    @CsvSource({"AWX, page_size", "NAUTOBOT, limit", "MANAGEIQ, limit", "CONCRETE, c_resp_page_size", "BLUECAT, limit"})
    void pageSizesFollowTheSettings(Dialect dialect, String name) {
        RequestContext context = RequestContext.defaults()
                .withSettings(Settings.defaults().withDefaultPageSize(3).withMaxPageSize(7));

        JsonNode size = Document.of(DeviceFilters.schema(), dialect, context)
                .parameters()
                .get(name);

        assertThat(size.at("/schema/default").asInt()).isEqualTo(3);
        assertThat(size.at("/schema/maximum").asInt()).isEqualTo(7);
        assertThat(Document.example(size).asInt()).isBetween(1, 7);
    }

    @ParameterizedTest
    @CsvSource({"NAUTOBOT, cf_hand_over__gte", "CONCRETE, extras__hand_over__gte", "BLUECAT, extras.handOver"})
    void registeredCustomFieldsAreDocumented(Dialect dialect, String name) {
        RequestContext context = RequestContext.defaults()
                .withCustomFields(schema -> List.of(CustomField.of("hand_over", CustomField.Type.DATE)));

        assertThat(OpenApi.document(ParcelFilters.schema(), dialect, context)).contains("\"" + name + "\"");
        assertThat(OpenApi.document(ParcelFilters.schema(), dialect)).doesNotContain(name);
    }

    @ParameterizedTest
    @CsvSource({
        "AWX, ''",
        "NAUTOBOT, ''",
        "MANAGEIQ, expand=resources",
        "MANAGEIQ, 'expand=resources&attributes=addressee,depot,stops,labels,depot_id'",
        "CONCRETE, timestamp_start=1",
        "CONCRETE, c_resp_nested=false",
        "BLUECAT, total=true"
    })
    void rowsOfEveryTypeFitTheDocument(Dialect dialect, String query) {
        ResultPage<Parcel> page = InMemory.list(ParcelFilters.parse(dialect, query), Parcel.ROWS);

        JsonNode body = Document.read(Responses.json(Envelope.of(page).body("http://localhost/parcels")));

        assertThat(page.rows()).hasSize(2);
        assertThat(Document.of(ParcelFilters.schema(), dialect)
                        .responseCheck(200)
                        .apply(body))
                .isEmpty();
    }
}
