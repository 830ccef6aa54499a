package dev.filterable.web;

import dev.filterable.Experimental;
import dev.filterable.QueryDialect;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Names the list operations of one OpenAPI document after their methods. Each gets the first of these ids that no
 * other operation wants, so the result does not depend on the order in which a framework finds the methods:
 *
 * <ol>
 *   <li>the method, as in {@code list}, or {@code listAwx} if it speaks several dialects;
 *   <li>its class and the method, as in {@code ownerList} for {@code OwnerController};
 *   <li>those and the path, as in {@code ownerListV2Owners};
 *   <li>those and the HTTP method, as in {@code ownerListV2OwnersPost}.
 * </ol>
 */
@Experimental
public final class OperationIds {
    private static final List<Function<Operation, String>> CANDIDATES =
            List.of(Operation::plainId, Operation::idWithClass, Operation::idWithPath, Operation::idWithHttpMethod);

    private final Set<String> taken;
    private final Map<Operation, String> ids = new HashMap<>();

    /**
     * An operation that needs an id.
     *
     * @param givenId the id that the application chose, if any, which stands in for the method's name
     * @param dialect the operation's dialect, if the method speaks several
     * @param path the operation's path in the document
     */
    public record Operation(
            Class<?> controller,
            String methodName,
            @Nullable String givenId,
            @Nullable QueryDialect dialect,
            String httpMethod,
            String path) {
        private String name() {
            return givenId != null ? givenId : methodName;
        }

        private String plainId() {
            return name() + (dialect == null ? "" : capitalized(dialect.id()));
        }

        private String idWithClass() {
            return classPrefix() + capitalized(plainId());
        }

        /** The path holds the dialect's name already. */
        private String idWithPath() {
            return classPrefix() + capitalized(name()) + capitalized(path);
        }

        private String idWithHttpMethod() {
            return idWithPath() + capitalized(httpMethod.toLowerCase(Locale.ROOT));
        }

        private String classPrefix() {
            String name = controller.getSimpleName().replaceFirst("(?<=.)(Rest)?(Controller|Resource)$", "");
            return name.isEmpty() ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
        }
    }

    private OperationIds(Collection<String> taken) {
        this.taken = new HashSet<>(taken);
    }

    /**
     * Returns a distinct id for each operation.
     *
     * @param taken the ids of the document's other operations
     */
    public static Map<Operation, String> assign(Collection<Operation> operations, Collection<String> taken) {
        List<Operation> waiting = new ArrayList<>(operations);
        waiting.sort(Comparator.comparing(Operation::path).thenComparing(Operation::httpMethod));

        OperationIds result = new OperationIds(taken);
        // An id that the application gave stays, even if a method elsewhere has that name.
        waiting.removeIf(operation -> operation.givenId() != null && result.claim(operation, operation.plainId()));
        for (Function<Operation, String> candidate : CANDIDATES) {
            Map<String, Long> wishes =
                    waiting.stream().collect(Collectors.groupingBy(candidate, Collectors.counting()));
            waiting.removeIf(operation -> {
                String id = candidate.apply(operation);
                return wishes.getOrDefault(id, 0L) == 1 && result.claim(operation, id);
            });
        }
        waiting.forEach(result::claimNumbered);
        return result.ids;
    }

    private boolean claim(Operation operation, String id) {
        boolean free = taken.add(id);
        if (free) {
            ids.put(operation, id);
        }
        return free;
    }

    /** Two paths can have the same words, as {@code /a-b} and {@code /a/b} do. */
    private void claimNumbered(Operation operation) {
        int number = 1;
        while (!claim(operation, operation.idWithPath() + number)) {
            number++;
        }
    }

    /** Joins the words of a text, each with a capital letter. */
    static String capitalized(String text) {
        StringBuilder joined = new StringBuilder();
        boolean startsWord = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isLetterOrDigit(c)) {
                joined.append(startsWord ? Character.toUpperCase(c) : c);
            }
            startsWord = !Character.isLetterOrDigit(c);
        }
        return joined.toString();
    }
}
