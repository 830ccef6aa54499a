package dev.filterable.processor.internal.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import dev.filterable.processor.internal.model.Entity;
import dev.filterable.processor.internal.model.MemberModel;
import dev.filterable.processor.internal.model.MemberNames;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** The names in one generated class. The members' constants choose first, since applications use them. */
final class Scope {
    private final NameAllocator allocator = new NameAllocator();
    private final Set<String> taken = new HashSet<>();
    private final IdentityHashMap<MemberModel, String> constants = new IdentityHashMap<>();

    Scope(Entity entity) {
        for (MemberModel member : entity.members()) {
            String words = MemberNames.snakeCase(member.names().property());
            constants.put(member, newName((words.isEmpty() ? member.names().wire() : words).toUpperCase(Locale.ROOT)));
        }
    }

    /** Makes the scope of a nested class, in which the constants of the classes around it obscure types too. */
    Scope(Entity entity, Scope outer) {
        this(entity);
        taken.addAll(outer.taken);
    }

    String constantOf(MemberModel member) {
        return Objects.requireNonNull(constants.get(member));
    }

    String newName(String suggestion) {
        String name = allocator.newName(suggestion.isEmpty() ? "VALUE" : suggestion);
        taken.add(name);
        return name;
    }

    /** Names a type before a dot or {@code ::}, where a constant {@code OS} would obscure a class {@code OS}. */
    CodeBlock qualifier(ClassName type) {
        return isObscured(type) ? CodeBlock.of("$L", type.canonicalName()) : CodeBlock.of("$T", type);
    }

    boolean isObscured(ClassName type) {
        return taken.contains(type.topLevelClassName().simpleName());
    }
}
