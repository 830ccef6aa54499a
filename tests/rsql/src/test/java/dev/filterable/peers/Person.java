package dev.filterable.peers;

import dev.filterable.Filterable;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
@Filterable
class Person {
    @Id
    Long id;

    String name;
    Integer age;
}
