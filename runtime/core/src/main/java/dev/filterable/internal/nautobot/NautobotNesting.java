package dev.filterable.internal.nautobot;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.RelationRead;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.Trait;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.render.RowShape;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.RowKeys;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How related rows are shown to a request that sends {@code depth}: in full down to that depth, and by their keys below.
 *
 * <p>A nested row leaves out its to-many relations, as in the original. So each path of relations adds one object at
 * most for each directly related row, and limiting the paths limits both the response and a back end's statements.
 */
final class NautobotNesting {
    private static final String DEPTH = "depth";

    /** A type with three relations to itself would have 265,719 paths at a depth of 10. */
    private static final int MOST_PATHS = 200;

    private final Schema<Object> schema;
    private final Access access;
    private final List<Member<Object>> members;
    private final int depth;

    NautobotNesting(Schema<Object> schema, Access access, int wanted) {
        this.schema = schema;
        this.access = access;
        this.members = RowShape.shown(schema, access);
        this.depth = affordable(wanted);
    }

    /** Tells whether {@code depth} nests rows. It must be switched on, and a field or own parameter keeps the name. */
    static boolean isOffered(Schema<Object> schema, RequestContext context) {
        return context.settings().maxDepth() > 0
                && Members.find(schema, DEPTH, context.access()) == null
                && !Request.isOwn(schema, context.settings(), DEPTH);
    }

    /** Lowers a depth until its paths are few enough. A depth of 1 always stays, since no cycle can inflate it. */
    private int affordable(int wanted) {
        List<Relation<Object, Object>> level = relationsAmong(members);
        int paths = level.size();
        for (int deeper = 1; deeper <= wanted; deeper++) {
            level = level.stream()
                    .flatMap(relation -> relationsAmong(inFull(relation.target())).stream())
                    .toList();
            paths += level.size();
            if (paths > MOST_PATHS) {
                return Math.max(1, deeper - 1);
            }
        }
        return wanted;
    }

    Function<Object, Map<String, @Nullable Object>> row(RowShape shape) {
        return object(shape, schema, members, depth);
    }

    private Function<Object, Map<String, @Nullable Object>> object(
            RowShape shape, Schema<Object> owner, List<Member<Object>> shown, int levelsBelow) {
        return shape.links().addedTo(shape.withoutLink(shown, target -> related(shape, target, levelsBelow)), owner);
    }

    private Function<Object, ? extends @Nullable Object> related(RowShape shape, Schema<Object> target, int levels) {
        if (target.isValues()) {
            return shape.referenceTo(target);
        } else if (shape.showsWhole(target)) {
            return shape.whole(target);
        }
        return levels == 0 ? shape.of(target, inBrief(target)) : object(shape, target, inFull(target), levels - 1);
    }

    List<RelationRead> relationsRead() {
        return relationsRead(members, depth);
    }

    private List<RelationRead> relationsRead(List<Member<Object>> shown, int levelsBelow) {
        return relationsAmong(shown).stream()
                .map(relation -> levelsBelow == 0
                        ? new RelationRead(relation, showsKeyOnly(relation.target()), List.of())
                        : new RelationRead(relation, false, relationsRead(inFull(relation.target()), levelsBelow - 1)))
                .toList();
    }

    private List<Member<Object>> inFull(Schema<Object> target) {
        return RowShape.shown(target, access).stream()
                .filter(member -> !(member instanceof ToMany))
                .toList();
    }

    /** Returns the key fields. Where the caller does not see them all, the plain fields stand for the row. */
    private List<Member<Object>> inBrief(Schema<Object> target) {
        List<Member<Object>> plain = RowShape.plainFields(target, access);
        List<Member<Object>> keys = List.copyOf(target.fields(Trait.KEY));
        return !keys.isEmpty() && plain.containsAll(keys) ? keys : plain;
    }

    private boolean showsKeyOnly(Schema<Object> target) {
        Field<Object, ?> linked = RowKeys.inLinks(target, access);
        return linked != null && linked.is(Trait.KEY) && inBrief(target).equals(List.of(linked));
    }

    private static List<Relation<Object, Object>> relationsAmong(List<Member<Object>> shown) {
        return shown.stream().map(Members::asRelation).filter(Objects::nonNull).toList();
    }
}
