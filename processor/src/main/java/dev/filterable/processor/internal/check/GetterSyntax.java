package dev.filterable.processor.internal.check;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.Trees;
import dev.filterable.processor.internal.property.Property;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/**
 * Works out from a getter's source whether it returns its field's whole value, perhaps wrapped or copied. What it does
 * when the field is null is not examined, since there is then nothing to hide.
 */
final class GetterSyntax {
    /** The calls that keep the value of their first argument, with or without a static import. */
    private static final Pattern KEEPS_ARGUMENT = Pattern.compile(
            "(.*\\.)?(ofNullable|requireNonNull\\w*|unmodifiable\\w+|nullToEmpty|Boolean\\.TRUE\\.equals"
                    + "|(Optional\\w*|List|Set|Map|EnumSet|Immutable\\w+)\\.(of|copyOf))");

    /** The methods that keep the value that they are called on. */
    private static final Set<String> KEEPS_RECEIVER =
            Set.of("clone", "stream", "sorted", "toList", "orElse", "orElseGet", "orElseThrow");

    private static final Pattern COPYING_CLASS =
            Pattern.compile("(.*\\.)?((Array|Linked|CopyOnWriteArray)List|(Hash|LinkedHash|Tree)(Set|Map)|ArrayDeque)");

    /** The field, and the local variables that hold its value. */
    private final Set<String> holders = new HashSet<>();

    private final Set<String> getterNames;

    private GetterSyntax(Property property) {
        holders.add(property.element().getSimpleName().toString());
        getterNames = property.getters().stream()
                .map(getter -> getter.getSimpleName().toString())
                .collect(Collectors.toSet());
    }

    /** Returns the first getter of a field that may mask it. One whose source is not being compiled is taken on trust. */
    static @Nullable ExecutableElement maskingGetterOf(ProcessingEnvironment javac, Property property) {
        Trees trees = Trees.instance(javac);
        for (ExecutableElement getter : property.getters()) {
            MethodTree method = trees.getTree(getter);
            if (method != null
                    && method.getBody() != null
                    && !new GetterSyntax(property).isHarmless(method.getBody())) {
                return getter;
            }
        }
        return null;
    }

    private boolean isHarmless(@Nullable StatementTree statement) {
        if (statement instanceof BlockTree block) {
            for (StatementTree step : block.getStatements()) {
                if (!isHarmless(step)) {
                    return false;
                } else if (returns(step)) {
                    break;
                }
            }
            return true;
        } else if (statement instanceof IfTree choice) {
            return (isNullTest(choice.getCondition()) || isHarmless(choice.getThenStatement()))
                    && (isNotNullTest(choice.getCondition()) || isHarmless(choice.getElseStatement()));
        } else if (statement instanceof VariableTree local && keepsValue(local.getInitializer())) {
            holders.add(local.getName().toString());
            return true;
        }
        return statement == null || (statement instanceof ReturnTree result && keepsValue(result.getExpression()));
    }

    /** Tells whether a statement is sure to return when the field is not null. */
    private boolean returns(StatementTree statement) {
        if (statement instanceof BlockTree block) {
            return block.getStatements().stream().anyMatch(this::returns);
        } else if (statement instanceof IfTree choice) {
            return isNotNullTest(choice.getCondition()) && returns(choice.getThenStatement());
        }
        return statement instanceof ReturnTree;
    }

    private boolean keepsValue(@Nullable ExpressionTree expression) {
        if (expression instanceof ParenthesizedTree group) {
            return keepsValue(group.getExpression());
        } else if (expression instanceof TypeCastTree cast) {
            return keepsValue(cast.getExpression());
        } else if (expression instanceof ConditionalExpressionTree choice) {
            return (isNullTest(choice.getCondition()) || keepsValue(choice.getTrueExpression()))
                    && (isNotNullTest(choice.getCondition()) || keepsValue(choice.getFalseExpression()));
        } else if (expression instanceof BinaryTree both && both.getKind() == Tree.Kind.CONDITIONAL_AND) {
            return isNotNullTest(both.getLeftOperand()) && keepsValue(both.getRightOperand());
        } else if (expression instanceof NewClassTree creation) {
            Tree type = creation.getIdentifier() instanceof ParameterizedTypeTree generic
                    ? generic.getType()
                    : creation.getIdentifier();
            return COPYING_CLASS.matcher(type.toString()).matches() && startsWithValue(creation.getArguments());
        } else if (expression instanceof MethodInvocationTree call) {
            return callKeepsValue(call);
        }
        return expression != null && holders.contains(ownName(expression));
    }

    private boolean callKeepsValue(MethodInvocationTree call) {
        ExpressionTree method = call.getMethodSelect();
        if (method instanceof MemberSelectTree select
                && KEEPS_RECEIVER.contains(select.getIdentifier().toString())) {
            return keepsValue(select.getExpression());
        } else if (call.getArguments().isEmpty()) {
            // The property's other getters, overridden ones too, are examined in their turn.
            return getterNames.contains(ownName(method));
        }
        String name = method instanceof MemberSelectTree select
                ? select.getExpression() + "." + select.getIdentifier()
                : method.toString();
        return KEEPS_ARGUMENT.matcher(name).matches() && startsWithValue(call.getArguments());
    }

    private boolean startsWithValue(List<? extends ExpressionTree> arguments) {
        return !arguments.isEmpty() && keepsValue(arguments.get(0));
    }

    private boolean isNullTest(ExpressionTree condition) {
        return comparesWithNull(condition, Tree.Kind.EQUAL_TO);
    }

    private boolean isNotNullTest(ExpressionTree condition) {
        return comparesWithNull(condition, Tree.Kind.NOT_EQUAL_TO);
    }

    private boolean comparesWithNull(ExpressionTree condition, Tree.Kind operator) {
        if (condition instanceof ParenthesizedTree group) {
            return comparesWithNull(group.getExpression(), operator);
        }
        return condition instanceof BinaryTree test
                && test.getKind() == operator
                && (isValueAndNull(test.getLeftOperand(), test.getRightOperand())
                        || isValueAndNull(test.getRightOperand(), test.getLeftOperand()));
    }

    private boolean isValueAndNull(ExpressionTree value, ExpressionTree other) {
        return other.getKind() == Tree.Kind.NULL_LITERAL && holders.contains(ownName(value));
    }

    /** Returns {@code x} for {@code x}, {@code this.x} and {@code super.x}, and the empty string for anything else. */
    private static String ownName(ExpressionTree expression) {
        if (expression instanceof MemberSelectTree select) {
            String owner = select.getExpression().toString();
            return owner.equals("this") || owner.equals("super")
                    ? select.getIdentifier().toString()
                    : "";
        }
        return expression instanceof IdentifierTree name ? name.getName().toString() : "";
    }
}
