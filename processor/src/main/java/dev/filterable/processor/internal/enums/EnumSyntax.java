package dev.filterable.processor.internal.enums;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Works out from an enum's source what its {@code @JsonValue} gives, so that the OpenAPI documents can list the
 * choices. It knows the two usual forms, a literal passed to the constructor and {@code name()} in another case, and
 * gives up on anything else. Requests never depend on it: the generated class asks the constants themselves.
 */
final class EnumSyntax {
    private static final Set<String> PLAIN_LOCALES = Set.of("", "Locale.ROOT", "Locale.ENGLISH", "Locale.US");

    private final String constantName;
    private final Map<String, @Nullable String> parameters = new HashMap<>();
    private final Map<String, @Nullable String> fields = new HashMap<>();

    private EnumSyntax(Element constant) {
        constantName = constant.getSimpleName().toString();
    }

    /** Returns one value for each constant, or none at all. */
    static List<String> valuesOf(ProcessingEnvironment javac, TypeElement type, Element reader) {
        Trees trees = Trees.instance(javac);
        List<String> values = new ArrayList<>();
        for (Element constant : type.getEnclosedElements()) {
            if (constant.getKind() == ElementKind.ENUM_CONSTANT) {
                EnumSyntax syntax = new EnumSyntax(constant);
                String value = syntax.construct(trees, type, constant) ? syntax.read(trees, reader) : null;
                if (value == null) {
                    return List.of();
                }
                values.add(value);
            }
        }
        return values;
    }

    private boolean construct(Trees trees, TypeElement type, Element constant) {
        if (!(trees.getTree(constant) instanceof VariableTree variable
                && variable.getInitializer() instanceof NewClassTree creation
                && creation.getClassBody() == null)) {
            return false;
        }
        List<? extends ExpressionTree> arguments = creation.getArguments();
        List<ExecutableElement> constructors = ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .filter(each -> each.getParameters().size() == arguments.size())
                .toList();
        MethodTree constructor = constructors.size() == 1 ? trees.getTree(constructors.get(0)) : null;
        if (constructor == null) {
            return false;
        }
        for (int i = 0; i < arguments.size(); i++) {
            parameters.put(constructor.getParameters().get(i).getName().toString(), literal(arguments.get(i)));
        }
        boolean plain = constructor.getBody().getStatements().stream().allMatch(this::run);
        parameters.clear();
        return plain;
    }

    /** Runs a constructor's statement, if it is {@code super()} or sets a field. */
    private boolean run(StatementTree statement) {
        if (statement instanceof ExpressionStatementTree simple
                && simple.getExpression() instanceof AssignmentTree assignment) {
            String field = fieldNamedBy(assignment.getVariable());
            if (field != null) {
                fields.put(field, evaluate(assignment.getExpression()));
            }
            return field != null;
        }
        return statement.toString().equals("super();");
    }

    private @Nullable String read(Trees trees, Element reader) {
        if (!(reader instanceof ExecutableElement getter)) {
            return fields.get(reader.getSimpleName().toString());
        }
        MethodTree method = trees.getTree(getter);
        List<? extends StatementTree> body = method == null || method.getBody() == null
                ? List.of()
                : method.getBody().getStatements();
        return body.size() == 1 && body.get(0) instanceof ReturnTree result ? evaluate(result.getExpression()) : null;
    }

    private @Nullable String evaluate(ExpressionTree expression) {
        String field = fieldNamedBy(expression);
        if (field != null) {
            return fields.get(field);
        } else if (expression instanceof IdentifierTree parameter) {
            return parameters.get(parameter.getName().toString());
        }
        return expression instanceof MethodInvocationTree call ? evaluateCall(call) : literal(expression);
    }

    private @Nullable String fieldNamedBy(ExpressionTree expression) {
        if (expression instanceof IdentifierTree name) {
            return parameters.containsKey(name.getName().toString())
                    ? null
                    : name.getName().toString();
        }
        return expression instanceof MemberSelectTree select
                        && select.getExpression().toString().equals("this")
                ? select.getIdentifier().toString()
                : null;
    }

    private @Nullable String evaluateCall(MethodInvocationTree call) {
        List<? extends ExpressionTree> arguments = call.getArguments();
        if (arguments.isEmpty() && "name".equals(fieldNamedBy(call.getMethodSelect()))) {
            return constantName;
        }
        if (!(call.getMethodSelect() instanceof MemberSelectTree method)) {
            return null;
        }
        String text = evaluate(method.getExpression());
        if (text == null) {
            return null;
        }
        boolean plainLocale = PLAIN_LOCALES.contains(
                arguments.isEmpty() ? "" : arguments.get(0).toString());
        return switch (method.getIdentifier().toString()) {
            case "toLowerCase" -> plainLocale ? text.toLowerCase(Locale.ROOT) : null;
            case "toUpperCase" -> plainLocale ? text.toUpperCase(Locale.ROOT) : null;
            case "replace" -> replaced(text, arguments);
            default -> null;
        };
    }

    private static @Nullable String replaced(String text, List<? extends ExpressionTree> arguments) {
        return arguments.size() == 2
                        && arguments.get(0) instanceof LiteralTree from
                        && arguments.get(1) instanceof LiteralTree to
                ? text.replace(String.valueOf(from.getValue()), String.valueOf(to.getValue()))
                : null;
    }

    private static @Nullable String literal(ExpressionTree expression) {
        Object value = expression instanceof LiteralTree literal ? literal.getValue() : null;
        return value instanceof String || value instanceof Integer || value instanceof Long ? value.toString() : null;
    }
}
