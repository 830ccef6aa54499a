package dev.filterable.dialects.writing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.RequestContext;
import dev.filterable.UnwritableQueryException;
import dev.filterable.dialects.Case;
import dev.filterable.dialects.Fixture;
import dev.filterable.inventory.model.InventoryRow;
import dev.filterable.rest.Queries;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The fixture's requests that expect rows, parsed and then written from the tree alone. */
class WrittenCasesTest {
    private static final List<Case> CASES =
            Case.all().stream().filter(request -> request.status() == 200).toList();

    /** A page that every dialect can say, and that holds every collection whole. */
    private static final Paging BIG_PAGE = Paging.of(0, 200);

    @ParameterizedTest
    @EnumSource
    void writtenBackInTheirOwnDialectTheyGiveTheirRows(Dialect dialect) {
        List<Case> own =
                CASES.stream().filter(request -> request.dialect() == dialect).toList();

        List<String> refused = own.stream()
                .filter(request -> !isWritten(request, dialect, Fixture.parse(request)))
                .map(Case::id)
                .toList();

        // That one has a role, which the tree holds as alternatives, beside an or__ group.
        assertThat(own).hasSizeGreaterThan(200);
        assertThat(refused).isEqualTo(dialect == Dialect.AWX ? List.of("awx-245") : List.of());
    }

    @ParameterizedTest
    @CsvSource({"AWX, 78", "NAUTOBOT, 78", "MANAGEIQ, 74", "CONCRETE, 57", "BLUECAT, 78"})
    void translatedTheyGiveTheirRowsOrARefusal(Dialect target, int leastPercentWritten) {
        List<Case> foreign =
                CASES.stream().filter(request -> request.dialect() != target).toList();

        long written = foreign.stream()
                .filter(request -> {
                    ListQuery<? extends InventoryRow> query = Fixture.parse(request);
                    return isWritten(request, target, request.paged() ? query : query.withPaging(BIG_PAGE));
                })
                .count();

        System.out.println(target + " says " + written + " of the other dialects' " + foreign.size() + " cases.");
        assertThat(100 * written / foreign.size()).isGreaterThanOrEqualTo(leastPercentWritten);
    }

    /** Fails the test if the request is written and then gives other rows. */
    private static boolean isWritten(Case request, Dialect dialect, ListQuery<? extends InventoryRow> parsed) {
        String written;
        try {
            written = Queries.write(dialect, withoutOrigin(parsed));
        } catch (UnwritableQueryException refusal) {
            return false;
        }
        // With the data at hand, Nautobot answers 400 to a key that no row has, where the others find no rows.
        RequestContext server = dialect == request.dialect() ? Fixture.CONTEXT : RequestContext.defaults();
        List<Long> ids = idsOn(Queries.parse(parsed.schema(), dialect, written, server));
        assertThat(request.ordered() ? ids : ids.stream().sorted().toList())
                .as("%s in %s as %s", request, dialect, written)
                .isEqualTo(request.ids());
        return true;
    }

    /** Past the end, the dialects that count pages answer 404, where the others give an empty page. */
    private static List<Long> idsOn(ListQuery<? extends InventoryRow> query) {
        return Fixture.ids(withoutOrigin(query));
    }

    private static <T> ListQuery<T> withoutOrigin(ListQuery<T> query) {
        return ListQuery.of(query.schema(), query.filter())
                .withOrder(query.order())
                .withPaging(query.paging());
    }
}
