package dev.filterable.internal.bluecat;

import dev.filterable.Access;
import dev.filterable.Member;
import dev.filterable.Schema;
import dev.filterable.Trait;
import dev.filterable.internal.render.RowLinks;
import dev.filterable.internal.render.RowShape;
import dev.filterable.internal.util.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the {@code fields} parameter leaves of a row. A path keeps its whole relation, and the key always stays.
 *
 * @param members the row's own members that are shown
 * @param showsLinks whether the row's {@code _links} are shown
 */
record BlueCatFields(List<Member<Object>> members, boolean showsLinks) {
    static BlueCatFields of(String fields, Schema<Object> schema, Access access) {
        List<Member<Object>> shown = RowShape.shown(schema, access);

        if (fields.isEmpty()) {
            return new BlueCatFields(shown, true);
        }
        boolean excluding = fields.startsWith("not(") && fields.endsWith(")");
        Set<Member<Object>> named = new HashSet<>();
        boolean namesLinks = false;
        for (String path : Lists.words(excluding ? fields.substring("not(".length(), fields.length() - 1) : fields)) {
            String name = excluding ? path : Lists.split(path, ".").get(0);
            namesLinks |= name.equals(RowLinks.Style.HAL.property());
            Member<Object> member = schema.memberByCamelName(name);
            if (member != null) {
                named.add(member);
            }
        }
        List<Member<Object>> kept = shown.stream()
                .filter(member -> member.is(Trait.KEY) || named.contains(member) != excluding)
                .toList();
        return new BlueCatFields(kept, namesLinks != excluding);
    }
}
