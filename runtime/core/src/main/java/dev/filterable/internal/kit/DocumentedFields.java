package dev.filterable.internal.kit;

import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.dialect.FieldPath;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.openapi.ExpressionFields;
import dev.filterable.internal.openapi.FieldTable;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.value.StandardSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The paths that a document lists: the rows' own members, and the fields that are one relation away. */
final class DocumentedFields {
    private final Request request;
    private final List<GuardedPath> paths = new ArrayList<>();

    DocumentedFields(Request request) {
        this.request = request;
        addMembers(request.schema(), "");
        for (Member<Object> member : Members.visible(request.schema(), request.access())) {
            Relation<Object, Object> relation = Members.asRelation(member);
            if (relation != null && !relation.target().isValues()) {
                addMembers(relation.target(), ResolvedPath.nameOf(relation, request) + ".");
            }
        }
    }

    private void addMembers(Schema<Object> schema, String prefix) {
        for (String name : ResolvedPath.names(schema, request)) {
            GuardedPath path = resolve(prefix + name);
            if (path == null || (!prefix.isEmpty() && path.path().end() instanceof Relation)) {
                continue;
            }
            paths.add(path);
            if (path.path().end() instanceof Field<Object, ?> map && map.kind() == Kind.JSON) {
                ResolvedPath.customFields(schema, map, request).keySet().stream()
                        .flatMap(key -> Stream.ofNullable(resolve(prefix + name + "." + key)))
                        .forEach(paths::add);
            }
        }
    }

    /** Returns null for a path that is longer than the server allows. */
    private @Nullable GuardedPath resolve(String name) {
        try {
            StandardSyntax syntax = new StandardSyntax(request.budget());
            return new GuardedPath(name, ResolvedPath.of(name, request), request, syntax, /* isInverted= */ false);
        } catch (Refusal tooLong) {
            return null;
        }
    }

    List<FieldPath> all() {
        return List.copyOf(paths);
    }

    /** Returns the table of the paths on which some operator works. */
    FieldTable table(String heading, Function<FieldPath, List<String>> operators) {
        FieldTable table = new FieldTable(heading);
        for (GuardedPath path : paths) {
            List<String> working = operators.apply(path);
            if (!working.isEmpty()) {
                table.add(path.name(), typeOf(path.path()), working);
            }
        }
        return table;
    }

    private static String typeOf(ResolvedPath path) {
        return path.end() instanceof Relation<Object, ?> relation
                ? FieldTable.typeOf(relation)
                : FieldTable.typeOf(Objects.requireNonNull(path.subject()));
    }

    /** Returns the same paths for the extension {@code x-filterable}, which lists only those that have a value. */
    List<ExpressionFields.Entry> entries(Function<FieldPath, List<String>> operators) {
        List<ExpressionFields.Entry> entries = new ArrayList<>();
        for (GuardedPath path : paths) {
            Subject subject = path.path().subject();
            List<String> working = operators.apply(path);
            if (subject != null && !working.isEmpty()) {
                entries.add(
                        new ExpressionFields.Entry(path.name(), path.path().relations(), subject, working, List.of()));
            }
        }
        return entries;
    }
}
