import api.GreetingFilters;
import api.OwnerDto;
import api.OwnerDtoFilters;
import api.PetBean;
import api.PetBeanFilters;
import api.Referral;
import api.ReferralFilters;
import api.VisitDto;
import api.VisitDtoFilters;
import clinic.Visit;
import dev.filterable.Dialect;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.Member;
import dev.filterable.Projection;
import dev.filterable.Schema;
import dev.filterable.Trait;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.OpenApi;
import dev.filterable.rest.Responses;
import java.sql.Timestamp;
import java.util.Arrays;
import java.util.List;

public class Main {
    public static void main(String[] arguments) {
        for (String dialect : arguments) {
            System.out.print(OpenApi.document(OwnerDtoFilters.schema(), Dialect.valueOf(dialect)));
        }
        if (arguments.length > 0) {
            return;
        }
        describe(OwnerDtoFilters.schema());
        describe(OwnerDtoFilters.ADDRESS.target());
        describe(OwnerDtoFilters.PETS.target());
        describe(PetBeanFilters.schema());
        describe(GreetingFilters.schema());

        OwnerDto.Place place = make(OwnerDtoFilters.ADDRESS.target(), "Oslo");
        OwnerDto.Animal rex = make(OwnerDtoFilters.PETS.target(), 7, "Rex");
        OwnerDto owner =
                make(OwnerDtoFilters.schema(), 1L, "Berg", null, true, place, List.of("12"), List.of("Rex"), List.of(rex));
        Referral child = make(ReferralFilters.schema(), 2L, "Dahl", make(ReferralFilters.schema(), 1L, "Berg", null));
        PetBean pet = make(PetBeanFilters.schema(), 7, 2L, null, child, "Rex");
        System.out.println(owner);
        System.out.println(pet);

        list(OwnerDtoFilters.parse(Dialect.AWX, "pets__name=Rex&address__town=Oslo&pet_names=Rex"), owner);
        list(OwnerDtoFilters.parse(Dialect.AWX, "").and(OwnerDtoFilters.PETS.any(OwnerDtoFilters.PetsFields.ID.gt(7))), owner);
        list(PetBeanFilters.parse(Dialect.NAUTOBOT, "owner_id=2"), pet);
        VisitDto visit = make(
                VisitDtoFilters.schema(), 3, Visit.Reason.INJURY, null, new Timestamp(1500), java.sql.Date.valueOf("2024-02-29"));
        System.out.println(visit);
        list(VisitDtoFilters.parse(Dialect.AWX, "id=3&reason=INJURY&booked_at__gt=1970-01-01T00:00:01Z&day=2024-02-29"), visit);
        System.out.println(make(VisitDtoFilters.schema(), 3, null, Visit.Reason.CHECK_UP, null, null));
        for (String probe : List.of("email=a", "last_name=Berg", "active=true", "pets__owner=1", "address__door_code=1")) {
            System.out.println(probe + " " + OwnerDtoFilters.validate(Dialect.AWX, probe).get(0).code());
        }
    }

    private static void describe(Schema<?> schema) {
        Projection<?> projection = schema.projection();
        System.out.println(schema.name() + " of " + projection.entityType().getSimpleName() + " selects "
                + projection.parts().stream().map(Projection.Part::attribute).toList()
                + (projection.obstacle() == null ? "" : ", since " + projection.obstacle()));
        for (Member<?> member : schema.members()) {
            System.out.println("  " + member.name() + " " + member.property() + " " + member.attribute()
                    + (member.is(Trait.KEY) ? " key" : "") + (member.is(Trait.NULLABLE) ? " nullable" : ""));
        }
    }

    private static <T> T make(Schema<T> schema, Object... values) {
        return schema.projection().create(Arrays.asList(values));
    }

    private static <T> void list(ListQuery<T> query, T row) {
        System.out.println(Responses.json(Envelope.of(InMemory.list(query, List.of(row))).body("http://localhost/rows")));
    }
}
