package dev.filterable.jpa.internal.sql;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SqlTest {
    @Test
    void theCallersArrayIsNeitherChangedNorKept() {
        Sql column = Sql.of("?", "name");
        Object[] parts = {column, 7};
        Sql sql = Sql.of("? = ?", parts);
        assertThat(parts).containsExactly(column, 7);

        parts[1] = 8;
        assertThat(sql.arguments()).containsExactly("name", 7);
    }
}
