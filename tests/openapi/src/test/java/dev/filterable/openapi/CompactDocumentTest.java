package dev.filterable.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.Access;
import dev.filterable.CustomField;
import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.Limits;
import dev.filterable.Lookup;
import dev.filterable.Naming;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.Settings;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterSecret;
import dev.filterable.rest.OpenApi;
import dev.filterable.rest.Queries;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@NullMarked
class CompactDocumentTest {
    private static final Settings SETTINGS = Settings.defaults().withCompactOpenApi(true);
    private static final RequestContext COMPACT = RequestContext.defaults().withSettings(SETTINGS);
    private static final Schema<Pet> PETS = CompactDocumentTest_PetFilters.schema();
    private static final Schema<Account> ACCOUNTS = CompactDocumentTest_AccountFilters.schema();

    enum Species {
        CAT,
        DOG
    }

    @Filterable
    record Owner(long id, String lastName, String city, @FilterSecret String doorPin) {}

    @Filterable
    record Visit(long id, LocalDate day) {}

    @Filterable
    record Pet(
            long id,
            String name,
            Species species,
            @Nullable LocalDate birthDate,
            boolean chipped,
            @Nullable Owner owner,
            List<Visit> visits) {}

    @Filterable
    record Authority(@FilterField(key = true) String name) {}

    /** The members of a typical generated application's user. */
    @Filterable
    record Account(
            long id,
            String login,
            @Nullable String firstName,
            @Nullable String lastName,
            @Nullable String email,
            boolean activated,
            @Nullable String langKey,
            @Nullable String imageUrl,
            @Nullable Instant resetDate,
            String createdBy,
            @Nullable Instant createdDate,
            @Nullable String lastModifiedBy,
            @Nullable Instant lastModifiedDate,
            Set<Authority> authorities) {}

    /** Its names are operators too. */
    @Filterable
    record Awkward(long id, String in, String search, int range, String exact) {}

    @Filterable
    record Crate(
            long id,
            @FilterField(lookups = Lookup.STARTSWITH) String code,
            @FilterField(description = "When it left.") @Nullable Instant sent,
            Awkward tag,
            @JsonIgnoreProperties("lastName") @Nullable Owner receiver,
            @Nullable Crate outer) {}

    private static Set<String> names(Schema<?> schema, Dialect dialect, RequestContext context) {
        return Document.of(schema, dialect, context).parameters().keySet();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "AWX | order_by page page_size count_disabled id id__in name name__icontains species species__in"
                        + " birth_date birth_date__gte birth_date__lte birth_date__isnull chipped owner owner__in"
                        + " owner__isnull owner__last_name owner__last_name__icontains owner__city"
                        + " owner__city__icontains visits visits__in visits__isnull visits__day visits__day__gte"
                        + " visits__day__lte",
                "NAUTOBOT | sort limit offset id name name__ic species birth_date birth_date__gte birth_date__lte"
                        + " birth_date__isnull chipped owner owner__isnull owner_id visits visits__isnull",
                "CONCRETE | ordering page c_resp_page_size c_resp_nested id id__in name name__icontains species"
                        + " species__in birth_date birth_date__gte birth_date__lte birth_date__isempty chipped owner"
                        + " owner__in owner__isempty owner__last_name owner__last_name__icontains owner__city"
                        + " owner__city__icontains visits visits__in visits__isempty"
            })
    void listsTheCommonLookupsAndPathsThroughOneRelation(Dialect dialect, String expected) {
        Document document = Document.of(PETS, dialect, COMPACT);

        assertThat(document.parameters().keySet()).containsExactlyInAnyOrder(expected.split(" ", -1));
        assertThat(document.isAbridged()).isTrue();
        ValidDocumentsTest.assertValid(document.root().toString());
    }

    /** The manual gives these figures. */
    @ParameterizedTest
    @CsvSource({"AWX, 73, 28, 164, 41", "NAUTOBOT, 50, 17, 138, 38", "CONCRETE, 61, 25, 131, 41"})
    void countsOfParameters(Dialect dialect, int pets, int compactPets, int accounts, int compactAccounts) {
        RequestContext full = RequestContext.defaults();

        assertThat(List.of(
                        names(PETS, dialect, full).size(),
                        names(PETS, dialect, COMPACT).size(),
                        names(ACCOUNTS, dialect, full).size(),
                        names(ACCOUNTS, dialect, COMPACT).size()))
                .containsExactly(pets, compactPets, accounts, compactAccounts);
    }

    @ParameterizedTest
    @CsvSource({
        "AWX, DIALECT",
        "AWX, CAMEL_CASE",
        "NAUTOBOT, DIALECT",
        "NAUTOBOT, CAMEL_CASE",
        "CONCRETE, DIALECT",
        "CONCRETE, CAMEL_CASE"
    })
    void everyListedParameterIsAcceptedUnderAnyAccess(Dialect dialect, Naming naming) {
        List<Schema<?>> schemas = new ArrayList<>(Models.processed());
        schemas.addAll(List.of(PETS, ACCOUNTS, CompactDocumentTest_CrateFilters.schema()));
        int sent = 0;
        for (Schema<?> schema : schemas) {
            for (RequestContext narrowed : DriftTest.contexts(schema)) {
                RequestContext context = narrowed.withSettings(SETTINGS.withNaming(naming))
                        .withCaller("ada")
                        .withKeys(InMemory.keys(any -> List.of()));
                for (JsonNode parameter :
                        Document.of(schema, dialect, context).parameters().values()) {
                    for (JsonNode value : DriftTest.documentedValues(parameter)) {
                        String query = Document.query(parameter, value);
                        assertThat(Queries.validate(schema, dialect, query, context))
                                .as("%s?%s", schema.name(), query)
                                .isEmpty();
                        sent++;
                    }
                }
            }
        }
        assertThat(sent).isGreaterThan(500);
    }

    @Test
    void pathsFollowTheNamingAndKeepToTheCallersAccess() {
        RequestContext context = COMPACT.withSettings(SETTINGS.withNaming(Naming.CAMEL_CASE))
                .withAccess(Access.all().without(CompactDocumentTest_OwnerFilters.CITY));

        assertThat(names(PETS, Dialect.AWX, context))
                .contains("birthDate__gte", "owner__lastName__icontains")
                .doesNotContain("owner__last_name", "owner__city", "owner__id");
    }

    @Test
    void theTextStillDescribesWhatIsNotListed() {
        Document document = Document.of(PETS, Dialect.AWX, COMPACT);

        assertThat(document.operation().get("description").asText())
                .contains("`iendswith`", "`not__`", "On a related `Owner`", "Only the common filters are listed");
        assertThat(document.parameters()
                        .get("visits__day__gte")
                        .get("description")
                        .asText())
                .isEqualTo("The `day` of some related row is at least the value.");
    }

    @ParameterizedTest
    @EnumSource(names = {"AWX", "CONCRETE"})
    void aPathNamesOnlyWhatTheCallerMayUse(Dialect dialect) {
        Access narrowed = Access.all()
                .without(CompactDocumentTest_OwnerFilters.CITY)
                .narrow(CompactDocumentTest_OwnerFilters.LAST_NAME, Lookup.EXACT);
        Settings noPaths = SETTINGS.withLimits(Limits.defaults().with(Limits.Limit.PATH_RELATIONS, 0));

        assertThat(OpenApi.document(PETS, dialect, COMPACT)).doesNotContain("door_pin");
        assertThat(names(PETS, dialect, COMPACT.withAccess(narrowed)))
                .contains("owner__last_name")
                .doesNotContain("owner__last_name__icontains", "owner__city");
        assertThat(names(PETS, dialect, COMPACT.withAccess(Access.all().without(CompactDocumentTest_PetFilters.OWNER))))
                .noneMatch(name -> name.startsWith("owner"));
        assertThat(names(CompactDocumentTest_CrateFilters.schema(), dialect, COMPACT))
                .contains("receiver__city")
                .noneMatch(name -> name.startsWith("receiver__last_name"));
        assertThat(names(PETS, dialect, COMPACT.withSettings(noPaths))).doesNotContain("owner__city");
    }

    @Test
    void aRelatedFieldWithTheNameOfALookupIsSpeltSoThatItMeansTheField() {
        Document document = Document.of(CompactDocumentTest_CrateFilters.schema(), Dialect.AWX, COMPACT);
        Crate wanted = new Crate(1, "", Instant.EPOCH, new Awkward(7, "a", "b", 0, "c"), null, null);
        Crate other = new Crate(2, "", Instant.EPOCH, new Awkward(8, "b", "c", 0, "a"), null, null);

        assertThat(document.parameters()).containsKeys("tag__in__exact", "tag__search__exact", "tag__exact__exact");
        assertThat(document.parameters().get("tag__in").get("description").asText())
                .startsWith("The `id` of the related row");
        for (String query : List.of("tag__in__exact=a", "tag__search__exact=b", "tag__exact__exact=c")) {
            assertThat(InMemory.list(CompactDocumentTest_CrateFilters.parse(Dialect.AWX, query), List.of(wanted, other))
                            .rows())
                    .containsExactly(wanted);
        }
    }

    @Test
    void aMemberKeepsItsDescriptionAndSomeLookup() {
        Document document = Document.of(CompactDocumentTest_CrateFilters.schema(), Dialect.AWX, COMPACT);

        assertThat(document.parameters()).containsKey("code__startswith").doesNotContainKey("sent");
        assertThat(document.parameters().get("sent__gte").get("description").asText())
                .startsWith("When it left.");
    }

    @ParameterizedTest
    @CsvSource({"NAUTOBOT, cf_hand_over", "CONCRETE, extras__hand_over"})
    void aCustomFieldGetsTheLookupsOfItsOwnType(Dialect dialect, String name) {
        RequestContext context =
                COMPACT.withCustomFields(schema -> List.of(CustomField.of("hand_over", CustomField.Type.DATE)));

        assertThat(names(ParcelFilters.schema(), dialect, context))
                .contains(name, name + "__gte")
                .doesNotContain(name + "__gt");
    }

    @ParameterizedTest
    @EnumSource(names = {"AWX", "NAUTOBOT", "CONCRETE"})
    void whatAMemberOptedInToIsListed(Dialect dialect) {
        assertThat(names(BookingFilters.schema(), dialect, COMPACT))
                .contains("made", "made__gte", "priority__gte", "length__lte", "locale");
    }

    @Test
    void pathsGiveWayFirstOnAWideEntity() {
        assertThat(names(Models.ring(3, 50), Dialect.AWX, COMPACT))
                .hasSizeLessThanOrEqualTo(240)
                .contains("field_45__icontains", "field_45__isnull")
                .doesNotContain("next__field_45__icontains");
    }

    @ParameterizedTest
    @EnumSource(names = {"MANAGEIQ", "BLUECAT"})
    void aDialectWithOneFilterParameterIsNotChanged(Dialect dialect) {
        assertThat(OpenApi.document(PETS, dialect, COMPACT)).isEqualTo(OpenApi.document(PETS, dialect));
    }
}
