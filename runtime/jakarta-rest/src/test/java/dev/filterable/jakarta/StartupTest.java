package dev.filterable.jakarta;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.annotation.JsonView;
import dev.filterable.Dialect;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.contract.Book;
import dev.filterable.web.EndpointException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.glassfish.jersey.server.ApplicationHandler;
import org.glassfish.jersey.server.ResourceConfig;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** An application with a mistake does not start, and says what to fix. */
class StartupTest {
    @Path("books")
    public static class NoDialect {
        @GET
        public String list(ListQuery<Book> query) {
            return "";
        }
    }

    @Path("books")
    public static class UnknownPlugIn {
        @GET
        public String list(@Speaks(named = "tyni") ListQuery<Book> query) {
            return "";
        }
    }

    @Path("books")
    public static class NoDialectVariable {
        @GET
        public String list(@Speaks(pathVariable = "dialect") ListQuery<Book> query) {
            return "";
        }
    }

    @Path("books/{isbn}")
    @Speaks(Dialect.AWX)
    public static class NoKeyVariable {
        @GET
        public String list(@ByKey ListQuery<Book> query) {
            return "";
        }
    }

    @Path("books")
    public static class NotFilterable {
        @GET
        public String list(@Speaks(Dialect.AWX) ListQuery<StartupTest> query) {
            return "";
        }
    }

    @Path("books")
    public static class NoRowType {
        @GET
        public String list(@Speaks(Dialect.AWX) ListQuery<?> query) {
            return "";
        }
    }

    @Path("books")
    public static class AsContext {
        @GET
        public String list(@Context @Speaks(Dialect.AWX) ListQuery<Book> query) {
            return "";
        }
    }

    @Path("books")
    public static class WithView {
        @GET
        @JsonView(Object.class)
        public String list(@Speaks(Dialect.AWX) ListQuery<Book> query) {
            return "";
        }
    }

    @Path("books")
    public static class PageInMap {
        @GET
        public CompletionStage<Map<String, ResultPage<Book>>> list() {
            return null;
        }
    }

    static List<Arguments> mistakes() {
        return List.of(
                arguments(NoDialect.class, "set filterable.dialect"),
                arguments(UnknownPlugIn.class, "tyni"),
                arguments(NoDialectVariable.class, "{dialect}, which its path /books lacks"),
                arguments(NoKeyVariable.class, "{id}, which is no segment of its path /books/{isbn}"),
                arguments(NotFilterable.class, "Annotate StartupTest with @Filterable"),
                arguments(NoRowType.class, "a ListQuery of no known type"),
                arguments(AsContext.class, "as @Context"),
                arguments(WithView.class, "has @JsonView"),
                arguments(PageInMap.class, "returns a page inside Map"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMethodThatCannotBeServedIsNamed(Class<?> resource, String explanation) {
        assertThatThrownBy(() -> new ApplicationHandler(new ResourceConfig(resource)))
                .isInstanceOf(EndpointException.class)
                .hasMessageContainingAll(resource.getName() + "#list", explanation);
    }

    @ParameterizedTest
    @CsvSource({
        "dialect, odata, awx",
        "strict, yes, true or false",
        "max-page-size, 0, at least 1",
        "max-depth, 11, 10",
        "naming, camel, dialect or camel-case",
        "paging, spring, dialect or spring-data",
        "limits.predicates, many, whole number",
        "errors, rfc, problem-details"
    })
    void aSettingThatCannotBeUsedIsNamed(String name, String value, String fix) {
        ResourceConfig application = new ResourceConfig(Resources.Workers.class).property("filterable." + name, value);
        assertThatThrownBy(() -> new ApplicationHandler(application))
                .isInstanceOf(EndpointException.class)
                .hasMessageContainingAll("filterable." + name + " cannot be '" + value + "'", fix);
    }
}
