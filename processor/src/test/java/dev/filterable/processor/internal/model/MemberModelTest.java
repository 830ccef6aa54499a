package dev.filterable.processor.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Cidr;
import dev.filterable.Field;
import dev.filterable.ValueType;
import org.junit.jupiter.api.Test;

class MemberModelTest {
    /** Generated code leaves out the default lookups. An address is the kind that allows them all. */
    @Test
    void theDefaultLookupsAreThoseOfTheRuntime() {
        Field<Cidr, Cidr> address = new Field<>(Field.of("address", ValueType.ADDRESS, row -> row));

        assertThat(address.lookups()).isEqualTo(MemberModel.DEFAULT_LOOKUPS);
    }
}
