package dev.filterable.peers;

import static org.assertj.core.api.Assertions.assertThat;

import cz.jirutka.rsql.parser.RSQLParser;
import cz.jirutka.rsql.parser.RSQLParserException;
import cz.jirutka.rsql.parser.ast.AndNode;
import cz.jirutka.rsql.parser.ast.ComparisonNode;
import cz.jirutka.rsql.parser.ast.LogicalNode;
import cz.jirutka.rsql.parser.ast.Node;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.Problem;
import dev.filterable.rsql.RsqlDialect;
import io.github.perplexhub.rsql.RSQLOperators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** On random text, we accept just what rsql-parser accepts, and our filter means what its syntax tree means. */
class GrammarComparisonTest {
    private static final int EXPRESSIONS = Integer.getInteger("rsql.expressions", 40_000);
    private static final long SEED = Long.getLong("rsql.seed", 13);

    private static final RSQLParser PEER = new RSQLParser(RSQLOperators.supportedOperators());
    private static final List<String> OPERATORS = RSQLOperators.supportedOperators().stream()
            .flatMap(operator -> Arrays.stream(operator.getSymbols()))
            .sorted()
            .toList();
    private static final List<String> NOISE = List.of(
            " ", " ", "  ", "\t", "\n", "\u00a0", "(", ")", ",", ";", "'", "\"", "\\", "=", "!", "<", ">", "~", "*",
            "^", "a", "x", "é", "😀", "and", "or", " and ", " or ", " AND ", " and", "or ", "=x=", "==", "()", "&", "%",
            "+");

    /** Two text fields, so that any value is valid. The second has the name of a keyword. */
    @Filterable
    record Pair(String a, String and) {}

    private enum Outcome {
        SAME_MEANING,
        BOTH_REJECT,
        PARSED_BUT_INVALID
    }

    private final Dice dice = new Dice(SEED);

    @Test
    void bothParsersReadRandomTextAlike() {
        Map<Outcome, Integer> outcomes = new EnumMap<>(Outcome.class);
        for (int i = 0; i < EXPRESSIONS; i++) {
            String text = damaged(expression(2));
            if (!text.isBlank()) {
                outcomes.merge(compare(text), 1, Integer::sum);
            }
        }

        System.out.printf("%d expressions: %s%n", EXPRESSIONS, outcomes);
        assertThat(outcomes.get(Outcome.SAME_MEANING)).isGreaterThan(EXPRESSIONS / 4);
        assertThat(outcomes.get(Outcome.BOTH_REJECT)).isGreaterThan(EXPRESSIONS / 4);
        assertThat(outcomes.get(Outcome.PARSED_BUT_INVALID)).isGreaterThan(EXPRESSIONS / 100);
    }

    private Outcome compare(String text) {
        String query = Server.filter(text);
        List<Problem> problems = GrammarComparisonTest_PairFilters.validate(RsqlDialect.INSTANCE, query);
        Node tree;
        try {
            tree = PEER.parse(text);
        } catch (RSQLParserException rejected) {
            assertThat(problems).as("rsql-parser rejects [%s]", text).isNotEmpty();
            return Outcome.BOTH_REJECT;
        }
        List<ComparisonNode> comparisons = comparisons(tree).toList();
        long invalid = comparisons.stream().filter(node -> !isValid(node)).count();
        assertThat(problems).as("[%s]", text).hasSize((int) invalid).allSatisfy(problem -> assertThat(problem.code())
                .isIn(Problem.Code.UNKNOWN_FIELD, Problem.Code.INVALID_VALUE));
        if (invalid > 0) {
            return Outcome.PARSED_BUT_INVALID;
        }
        Predicate<Pair> ours = InMemory.predicate(GrammarComparisonTest_PairFilters.parse(RsqlDialect.INSTANCE, query)
                .filter());
        List<Pair> rows = rowsAround(comparisons);
        assertThat(rows.stream().filter(ours).toList())
                .as("[%s]", text)
                .isEqualTo(rows.stream().filter(meaning(tree)).toList());
        return Outcome.SAME_MEANING;
    }

    private String expression(int depth) {
        if (depth == 0 || dice.oneIn(2)) {
            return comparison();
        }
        String joined = expression(depth - 1) + separator() + expression(depth - 1);
        return dice.oneIn(2) ? "(" + space() + joined + space() + ")" : joined;
    }

    private String separator() {
        return space() + dice.pick(";", ",", " and ", " or ") + space();
    }

    private String comparison() {
        String operator = dice.oneIn(3) ? dice.pick("==", "!=") : dice.pick(OPERATORS);
        String arguments =
                switch (operator) {
                    case "=in=", "=out=" -> list(dice.several(1, 3, this::word));
                    case "=bt=", "=between=", "=nb=", "=notbetween=" -> list(List.of(word(), word()));
                    case "=na=", "=isnull=", "=null=", "=nn=", "=notnull=", "=isnotnull=" ->
                        dice.pick("", "true", "''", "()", "(true)");
                    default -> dice.oneIn(8) ? list(List.of(word())) : word();
                };
        return dice.pick("a", "a", "and", "'a'", "\"\\and\"") + space() + operator + space() + arguments;
    }

    private String list(List<String> words) {
        return "(" + space() + String.join(space() + dice.pick(",", ",", " or ") + space(), words) + space() + ")";
    }

    private String word() {
        if (dice.oneIn(2)) {
            return dice.pick("x", "y", "X", "x*", "^x", "a\\b", "and", "or", "null", "é");
        }
        String quote = dice.pick("'", "\"");
        String content = String.join("", dice.several(0, 3, () -> dice.pick(NOISE)));
        return quote + content.replace("\\", "\\\\").replace(quote, "\\" + quote) + quote;
    }

    private String space() {
        return dice.pick("", "", "", "", " ", "  ");
    }

    /** Inserts, removes or replaces text in up to two places. */
    private String damaged(String text) {
        String result = text;
        for (int edits = dice.below(3); edits > 0; edits--) {
            int length = result.codePointCount(0, result.length());
            int at = dice.below(length + 1);
            result = result.substring(0, result.offsetByCodePoints(0, at))
                    + (dice.oneIn(3) ? "" : dice.pick(NOISE))
                    + result.substring(result.offsetByCodePoints(0, Math.min(length, at + dice.below(2))));
        }
        return result;
    }

    private static Stream<ComparisonNode> comparisons(Node node) {
        return node instanceof LogicalNode logical
                ? logical.getChildren().stream().flatMap(GrammarComparisonTest::comparisons)
                : Stream.of((ComparisonNode) node);
    }

    /** rsql-parser knows no fields, and takes any value after a null test. */
    private static boolean isValid(ComparisonNode node) {
        boolean nullTest = Set.of(RSQLOperators.IS_NULL, RSQLOperators.NOT_NULL).contains(node.getOperator());
        return Set.of("a", "and").contains(node.getSelector())
                && (!nullTest || Set.of("", "true").containsAll(node.getArguments()));
    }

    /** Returns rows that hold exactly the values that rsql-parser read, so that one wrong character shows. */
    private List<Pair> rowsAround(List<ComparisonNode> comparisons) {
        List<String> values = new ArrayList<>(Arrays.asList(null, "xyz", "X"));
        comparisons.forEach(node -> values.addAll(node.getArguments()));
        return values.stream()
                .flatMap(first -> values.stream().map(second -> new Pair(first, second)))
                .toList();
    }

    private static Predicate<Pair> meaning(Node node) {
        if (node instanceof LogicalNode logical) {
            return logical.getChildren().stream()
                    .map(GrammarComparisonTest::meaning)
                    .reduce(node instanceof AndNode ? Predicate::and : Predicate::or)
                    .orElseThrow();
        }
        ComparisonNode comparison = (ComparisonNode) node;
        String operator = comparison.getOperator().getSymbol();
        Predicate<String> test = testOfText(operator, comparison.getArguments());
        return row -> {
            String value = comparison.getSelector().equals("a") ? row.a() : row.and();
            return value == null ? operator.equals("=na=") : test.test(value);
        };
    }

    private static Predicate<String> testOfText(String operator, List<String> arguments) {
        String first = arguments.isEmpty() ? "" : arguments.get(0);
        return switch (operator) {
            case "==" -> pattern(first).asMatchPredicate();
            case "=lt=" -> value -> value.compareTo(first) < 0;
            case "=gt=" -> value -> value.compareTo(first) > 0;
            case "=in=" -> arguments::contains;
            case "=bt=" -> value -> value.compareTo(first) >= 0 && value.compareTo(arguments.get(1)) <= 0;
            case "=ke=" -> value -> value.contains(first);
            case "=ik=" -> value -> value.toLowerCase(Locale.ROOT).contains(first.toLowerCase(Locale.ROOT));
            case "=ic=" -> first::equalsIgnoreCase;
            case "=na=" -> value -> false;
            case "!=" -> testOfText("==", arguments).negate();
            case "=ge=" -> testOfText("=lt=", arguments).negate();
            case "=le=" -> testOfText("=gt=", arguments).negate();
            case "=out=" -> testOfText("=in=", arguments).negate();
            case "=nb=" -> testOfText("=bt=", arguments).negate();
            case "=nk=" -> testOfText("=ke=", arguments).negate();
            case "=ni=" -> testOfText("=ik=", arguments).negate();
            case "=nn=" -> testOfText("=na=", arguments).negate();
            default -> throw new AssertionError("rsql-jpa has a new operator: " + operator);
        };
    }

    private static Pattern pattern(String value) {
        String regex = Arrays.stream(value.replace("^", "").split("\\*", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*"));
        int caseFlags = value.contains("^") ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
        return Pattern.compile(regex, Pattern.DOTALL | caseFlags);
    }
}
