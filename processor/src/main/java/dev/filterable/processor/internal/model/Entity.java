package dev.filterable.processor.internal.model;

import com.palantir.javapoet.ClassName;
import dev.filterable.Lookup;
import dev.filterable.QueryDialect;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One filterable type.
 *
 * @param lookups what its members offer unless they say otherwise
 * @param dialects those that get an OpenAPI document
 * @param roles each role's name with the static method that implements it
 * @param suppressedWarnings what the compiler would say of the deprecated elements that the generated code uses
 * @param dto how the rows are made from an entity, if they are DTOs
 */
public record Entity(
        ClassName type,
        boolean isPublic,
        String description,
        Set<Lookup> lookups,
        List<QueryDialect> dialects,
        List<MemberModel> members,
        List<String> secrets,
        List<String> ownParameters,
        Map<String, String> shortcuts,
        Map<String, String> roles,
        Set<String> suppressedWarnings,
        @Nullable Dto dto) {

    /** Returns the class that is generated for a type. */
    public static ClassName filtersOf(ClassName type) {
        return ClassName.get(type.packageName(), String.join("_", type.simpleNames()) + "Filters");
    }

    /** Returns the members of its schema. */
    public List<MemberModel> exposedMembers() {
        return members.stream().filter(MemberModel::exposed).toList();
    }

    /** Returns the member with this wire name or alias. */
    public @Nullable MemberModel member(String name) {
        for (MemberModel member : members) {
            if (member.names().wire().equals(name) || member.names().aliases().contains(name)) {
                return member;
            }
        }
        return null;
    }
}
