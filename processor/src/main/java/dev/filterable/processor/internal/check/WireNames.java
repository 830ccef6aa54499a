package dev.filterable.processor.internal.check;

import dev.filterable.internal.util.Names;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.model.MemberNames;
import dev.filterable.processor.internal.property.PropertyPath;
import dev.filterable.processor.internal.report.Mistake;
import dev.filterable.processor.internal.report.Site;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that requests use on one type. Each must be spellable in every dialect, and have one meaning. */
public final class WireNames {
    private static final Set<String> AWX_PREFIXES = Set.of("or", "not", "chain");

    private final EntityContext context;
    private final Map<String, String> owners = new HashMap<>();
    private final Map<String, String> camelOwners = new HashMap<>();

    public WireNames(EntityContext context) {
        this.context = context;
    }

    public void claim(PropertyPath candidate, MemberNames names) {
        String label = candidate.label();
        claim(names.wire(), names.camel(), label, candidate.nameSite(), "Choose another with @FilterField(name).");
        AnnotationUse settings = candidate.property().settings();
        if (settings != null) {
            for (int i = 0; i < names.aliases().size(); i++) {
                claim(
                        names.aliases().get(i),
                        label,
                        settings.site(settings.list("aliases").get(i)));
            }
        }
    }

    public void claim(String name, String label, Site site) {
        claim(name, Names.camelCase(name), label, site, "Choose another.");
    }

    /** Takes a name that nobody asked for, unless it would be a mistake. */
    public boolean claimIfFree(String name, String label) {
        return faultOf(name) == null
                && !owners.containsKey(name)
                && camelOwners.putIfAbsent(Names.camelCase(name), label) == null
                && owners.putIfAbsent(name, label) == null;
    }

    /** Keeps others from taking a name that is not a filter's, and so needs no spelling in each dialect. */
    public void reserve(String name, String label, Site site) {
        String owner = owners.putIfAbsent(name, label);
        if (owner != null) {
            context.report(site, Mistake.DUPLICATE_NAME, label, name, "", owner);
        }
    }

    private void claim(String name, String camelName, String label, Site site, String mend) {
        String fault = faultOf(name);
        if (fault != null) {
            context.report(site, Mistake.BAD_NAME, label, name, fault, mend);
            return;
        }
        boolean taken = owners.containsKey(name);
        reserve(name, label, site);
        String camelOwner = camelOwners.putIfAbsent(camelName, label);
        if (!taken && camelOwner != null && !camelOwner.equals(label)) {
            context.report(site, Mistake.DUPLICATE_NAME, label, camelName, " in BlueCat", camelOwner);
        }
    }

    private static @Nullable String faultOf(String name) {
        if (name.isEmpty() || !(Character.isLetter(name.charAt(0)) || name.charAt(0) == '_')) {
            return "does not begin with a letter or '_'";
        } else if (name.contains("__") || name.endsWith("_")) {
            return "holds '__' or ends in '_', and so cannot be told from a name with a lookup";
        } else if (!name.chars().allMatch(c -> c == '_' || c == '-' || Character.isLetterOrDigit(c))) {
            return "holds more than letters, digits, '_' and '-', and so cannot be spelt in every dialect";
        }
        return AWX_PREFIXES.contains(name) ? "AWX would read as its prefix '" + name + "__'" : null;
    }
}
