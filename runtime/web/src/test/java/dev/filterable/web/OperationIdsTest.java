package dev.filterable.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.web.OperationIds.Operation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OperationIdsTest {
    static class OwnerRestController {}

    static class PetResource {}

    private static Operation owners(String method, String path) {
        return new Operation(OwnerRestController.class, method, null, null, "GET", path);
    }

    private static Operation pets(String method, String givenId, Dialect dialect, String path) {
        return new Operation(PetResource.class, method, givenId, dialect, "GET", path);
    }

    /** Returns the ids in the order of the operations, after checking that no other order changes them. */
    private static List<String> ids(List<String> taken, Operation... operations) {
        Map<Operation, String> ids = OperationIds.assign(List.of(operations), taken);
        List<Operation> shuffled = new ArrayList<>(List.of(operations));
        Random random = new Random(14);
        for (int i = 0; i < 10; i++) {
            Collections.shuffle(shuffled, random);
            assertThat(OperationIds.assign(shuffled, taken)).isEqualTo(ids);
        }
        return List.of(operations).stream().map(ids::get).toList();
    }

    @Test
    void anIdIsTheMethodsNameWithTheDialectIfThereAreSeveral() {
        assertThat(ids(
                        List.of(),
                        owners("list", "/owners"),
                        pets("list", null, Dialect.AWX, "/awx/pets"),
                        pets("list", null, Dialect.BLUECAT, "/bluecat/pets")))
                .containsExactly("list", "listAwx", "listBluecat");
    }

    @Test
    void methodsOfOneNameAllGetTheirClass() {
        assertThat(ids(List.of(), owners("list", "/owners"), pets("list", null, null, "/pets")))
                .containsExactly("ownerList", "petList");
        assertThat(ids(List.of("list"), owners("list", "/owners"))).containsExactly("ownerList");
    }

    @Test
    void thenThePathAndTheHttpMethodTellThemApart() {
        assertThat(ids(
                        List.of(),
                        owners("list", "/v2/{tenant}/owners"),
                        owners("list", "/owners"),
                        new Operation(OwnerRestController.class, "list", null, null, "POST", "/owners"),
                        owners("list", "/a-b"),
                        owners("list", "/a/b")))
                .containsExactly(
                        "ownerListV2TenantOwners",
                        "ownerListOwnersGet",
                        "ownerListOwnersPost",
                        "ownerListAB1",
                        "ownerListAB2");
    }

    @Test
    void aGivenIdStays() {
        assertThat(ids(
                        List.of(),
                        owners("find_all", "/owners"),
                        pets("list", "find_all", null, "/pets"),
                        pets("list", "find_all", null, "/v2/pets"),
                        pets("search", "lookUp", Dialect.AWX, "/awx/pets")))
                .containsExactly("ownerFindAll", "find_all", "petFindAll", "lookUpAwx");
    }
}
