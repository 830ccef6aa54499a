package dev.filterable.jakarta;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.ListQuery;
import dev.filterable.Naming;
import dev.filterable.PagingStyle;
import dev.filterable.ResultPage;
import dev.filterable.contract.Book;
import dev.filterable.contract.Shop;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.glassfish.jersey.server.ResourceConfig;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class NamingAndPagingTest {
    @AutoClose
    private static final Jersey JERSEY = Jersey.start(
            new ResourceConfig(Books.class)
                    .property("filterable.naming", "camel-case")
                    .property("filterable.paging", "spring-data"),
            "");

    @Path("books")
    @Speaks(Dialect.AWX)
    public static class Books {
        @GET
        public ResultPage<Book> bySettings(ListQuery<Book> query) {
            return Shop.books(query);
        }

        @GET
        @Path("as-awx")
        @Speaks(paging = PagingStyle.DIALECT)
        public ResultPage<Book> asAwx(@Speaks(naming = Naming.DIALECT) ListQuery<Book> query) {
            return Shop.books(query);
        }
    }

    @Test
    void theSettingsApply() {
        assertThat(JERSEY.client()
                        .get("/books?id__lt=4&sort=id,desc&page=1&size=2")
                        .ids())
                .containsExactly(1);
        assertThat(JERSEY.client().get("/books?pageCount__gt=99999").ids()).isEmpty();
        assertThat(JERSEY.client().get("/books?page_size=2").status()).isEqualTo(400);
    }

    @Test
    void eachChoiceComesFromTheNearestAnnotationThatMakesIt() {
        assertThat(JERSEY.client()
                        .get("/books/as-awx?id__lt=4&order_by=-id&page=1&page_size=2")
                        .ids())
                .containsExactly(3, 2);
        assertThat(JERSEY.client().get("/books/as-awx?page_count__gt=99999").ids())
                .isEmpty();
    }
}
