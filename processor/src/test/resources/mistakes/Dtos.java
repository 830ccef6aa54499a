package mistakes;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Transient;
import java.util.List;
import java.util.Set;

class Dtos {
    record Weight(int grams) {}

    @jakarta.persistence.Embeddable
    static class Signature {
        @ManyToOne private Owner signer;
    }

    @jakarta.persistence.Embeddable
    static class Papers {
        private Signature signature;
    }

    @Entity
    static class Owner {
        @Id private Long id;
        private String lastName;
        @OneToMany(mappedBy = "owner") private Set<Pet> pets;
        @ManyToOne private Owner referrer;
        @OneToMany(mappedBy = "referrer") private List<Owner> referred;
    }

    @Entity
    static class Pet {
        @Id private Long id;
        private String name;
        private Integer age;
        private java.time.LocalDateTime born;
        private java.util.Date seen;
        private Papers papers;
        @Convert private Weight weight;
        @Transient private String mood;
        @ManyToOne private Owner owner;
    }

    @Filterable(entity = Pet.class)
    record Names(
            String nmae, // [FilterableAttribute] Pet has no attribute 'nmae'. Did you mean 'name'?
            String ownerName, // [FilterableAttribute] Did you mean 'owner.lastName'?
            Long ownerId, // [FilterableAttribute] Did you mean 'owner.id'?
            Long ownerr, // [FilterableAttribute] Did you mean 'owner'?
            String mood, // [FilterableAttribute] Pet has no attribute 'mood'. Name the attribute
            @FilterField(path = "owner.lastname") String a, // [FilterableAttribute] Owner has no attribute 'lastname'. Did you mean 'lastName'?
            @FilterField(path = "owner.") String b, // [FilterableAttribute] Owner has no attribute ''
            @FilterField(path = "weight.grams") Integer c, // [FilterableAttribute] Pet.weight is neither a relation nor an embedded object
            @FilterField(path = "owner.referred.pets.name") List<String> d, // [FilterableAttribute] two collections
            @FilterIgnore String computed,
            @JsonIgnore String internal) {}

    @Filterable(entity = Pet.class)
    record Types(
            long id,
            Long name, // [FilterableAttributeType] has the type Long, but 'name' has the type String
            @FilterField(path = "id") Integer number, // [FilterableAttributeType] but 'id' has the type Long
            java.time.Instant born, // [FilterableAttributeType] but 'born' has the type LocalDateTime
            java.time.LocalDate seen, // [FilterableAttributeType] but 'seen' has the type Date
            Papers papers, // [FilterableAttributeType] whose 'signature.signer' is a relation
            int age, // [FilterableAttributeType] Give the member the type Integer
            @FilterField(path = "owner.id") long ownerId, // [FilterableAttributeType] 'owner.id' can be null
            @FilterField(path = "owner") Long keeper, // [FilterableAttributeType] as in 'owner.id'
            @FilterField(path = "owner.pets.name") String mates, // [FilterableAttributeType] has the type List<String>
            @FilterField(path = "owner.pets") Set<Pet> all, // [FilterableAttributeType] holds the entities of 'owner.pets'
            Owner owner) {} // [FilterableAttributeType] holds the entities of 'owner'

    record NestedOwner(
            Long id,
            String firstName) {} // [FilterableAttribute] NestedOwner.firstName stands for the attribute 'firstName', but Owner has no

    @Filterable(entity = Pet.class)
    record WithNested(long id, NestedOwner owner) {}

    @Filterable(entity = Pet.class)
    record WithOtherDto(
            long id,
            WithNested owner) {} // [FilterableEntity] is not declared as a DTO of Owner

    @Filterable(entity = int.class) // [FilterableEntity] names int as its entity
    record OfPrimitive(long id) {}

    @Filterable(entity = Owner.class)
    record CyclicOwner(
            long id,
            List<CyclicPet> pets) {} // [FilterableDtoCycle] CyclicOwner.pets holds CyclicPet

    record CyclicPet(long id, CyclicOwner owner) {}

    @Filterable(entity = Owner.class)
    record UpAndDown(
            long id,
            UpAndDown referrer, // [FilterableDtoCycle] may hold itself, in one member
            List<UpAndDown> referred) {} // [FilterableDtoCycle] may hold itself, in one member

    @Filterable
    record NoDto(
            long id,
            @FilterField(path = "owner.id") Long ownerId) {} // [FilterableWrongSetting] the members of a DTO
}
