package dev.filterable.processor.internal.read;

import dev.filterable.Kind;
import dev.filterable.processor.internal.check.SettingsCheck;
import dev.filterable.processor.internal.check.WireNames;
import dev.filterable.processor.internal.model.MemberModel;
import dev.filterable.processor.internal.model.MemberNames;
import java.util.List;
import java.util.stream.Stream;

/** Lets requests call a {@code boolean isPaid} "paid" too, as JavaBeans and Jackson do. */
final class BooleanAliases {
    private BooleanAliases() {}

    /** Comes after all other names are taken, so that it never causes a clash. */
    static List<MemberModel> addedTo(List<MemberModel> members, WireNames wireNames) {
        return members.stream().map(member -> withAlias(member, wireNames)).toList();
    }

    private static MemberModel withAlias(MemberModel member, WireNames wireNames) {
        MemberNames names = member.names();
        String own = MemberNames.snakeCase(
                names.property().substring(names.property().lastIndexOf('.') + 1));
        if (!SettingsCheck.isSingle(member.shape(), Kind.BOOLEAN)
                || !own.startsWith("is_")
                || !names.wire().endsWith(own)) {
            return member;
        }
        String alias = names.wire().substring(0, names.wire().length() - own.length()) + own.substring("is_".length());
        if (!wireNames.claimIfFree(alias, names.property())) {
            return member;
        }
        List<String> aliases =
                Stream.concat(names.aliases().stream(), Stream.of(alias)).toList();
        return new MemberModel(
                new MemberNames(
                        names.wire(), names.camel(), names.java(), aliases, names.property(), names.attribute()),
                member.description(),
                member.lookups(),
                member.traits(),
                member.shape(),
                member.exposed());
    }
}
