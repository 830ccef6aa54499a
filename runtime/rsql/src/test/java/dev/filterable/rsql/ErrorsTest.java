package dev.filterable.rsql;

import static dev.filterable.rsql.Hosts.filter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.filterable.InvalidFilterException;
import dev.filterable.Problem;
import dev.filterable.dialect.ErrorBody;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            name=web                           |  4 | but got '=web'                       | The test for equality is ==
            name==a~b                          |  7 | but got '~'                          | Put a value in quotes
            name==web 01                       | 10 | but got '01'                         | Put a value in quotes
            bootedAt>2024-05-17T09:30:00 02:00 | 29 | but got '02:00'                      | write a plus as %2B
            id==1 AND id==2                    |  6 | but got 'AND'                        | in lower case
            id==1;                             |  6 | the filter ends here                 | Expected a field name or '('
            (id==1                             |  6 | the filter ends here                 | or ')'
            id=in=(1;2)                        |  8 | but got ';'                          | Expected ',' or ')'
            id==1;name=="web                   | 12 | never closed                         | End the value with "
            id==1;nmae==web                    |  6 | 'nmae'                               | Did you mean 'name'?
            name=betwen=a                      |  4 | Unknown operator '=betwen='          | Did you mean '=between='?
            site.code>a                        |  9 | > does not work on 'site.code'       | Use one of: == !=
            cpuCount == many                   | 12 | but got 'many'                       | an integer
            status==ACTVE                      |  8 | but got 'ACTVE'                      | Did you mean 'ACTIVE'?
            name==                             |  6 | takes one value, but got 0           | Write empty text as ''
            name==(a,b)                        |  6 | takes one value, but got 2           | Use =in= or =out=
            id=bt=(1)                          |  6 | takes two values                     | =between=(1,9)
            """)
    void anErrorNamesThePositionTheCauseAndTheFix(String expression, int position, String cause, String fix) {
        assertThat(Hosts.problems(filter(expression))).singleElement().satisfies(problem -> {
            assertThat(problem.parameter()).isEqualTo("filter");
            assertThat(problem.position()).hasValue(position);
            assertThat(problem.message()).contains(cause, fix);
        });
    }

    @Test
    void oneRequestReportsAllItsProblems() {
        assertThat(Hosts.problems(filter("nmae==x,(id==1;id==x);id=foo=1;id==y~") + "&sort=name,down&page=-1"))
                .extracting(Problem::parameter, problem -> problem.position().orElse(-1), Problem::code)
                .containsExactly(
                        tuple("filter", 0, Problem.Code.UNKNOWN_FIELD),
                        tuple("filter", 19, Problem.Code.INVALID_VALUE),
                        tuple("filter", 24, Problem.Code.UNSUPPORTED_LOOKUP),
                        tuple("filter", 35, Problem.Code.INVALID_VALUE),
                        tuple("filter", 36, Problem.Code.INVALID_SYNTAX),
                        tuple("sort", -1, Problem.Code.INVALID_ORDER_FIELD),
                        tuple("page", -1, Problem.Code.INVALID_PAGING));
    }

    @Test
    void aMisspeltDirectionIsExplained() {
        assertThat(Hosts.problems("sort=name,descending").toString()).contains("'descending'", "asc or desc");
    }

    @Test
    void aLongValueIsNotEchoedWhole() {
        for (String start : new String[] {"", "id==", "id==1 ", "id=", "name=='"}) {
            assertThat(Hosts.problems(filter(start + "x".repeat(50_000))))
                    .singleElement()
                    .satisfies(problem -> assertThat(problem.message()).hasSizeLessThan(500));
        }
    }

    @Test
    void theBodyIsProblemDetails() {
        InvalidFilterException fault =
                catchThrowableOfType(InvalidFilterException.class, () -> Hosts.ids(filter("id==1,nmae==web")));

        ErrorBody body = RsqlDialect.INSTANCE.error(fault);

        assertThat(fault.queryDialect()).isSameAs(RsqlDialect.INSTANCE);
        assertThat(fault.status()).isEqualTo(400);
        assertThat(body.mediaType()).isEqualTo("application/problem+json");
        assertThat(body.content()).containsEntry("status", 400).containsEntry("title", "Bad Request");
        assertThat(body.content().get("detail")).asString().startsWith("filter at position 6: ");
    }
}
