package dev.filterable.internal.nautobot;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.internal.member.Affix;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.nautobot.NautobotName.Form;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.openapi.FieldTable;
import dev.filterable.internal.openapi.FilterParameters.Need;
import dev.filterable.internal.openapi.JsonSchema;
import dev.filterable.internal.openapi.Meaning;
import dev.filterable.internal.openapi.QueryParameter;
import dev.filterable.internal.openapi.ValueSchemas;
import dev.filterable.internal.openapi.Wording;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The filter parameters of a Nautobot list in OpenAPI: one for each name and lookup. */
final class NautobotParameters {

    private static final JsonSchema BLOCK = JsonSchema.STRING.withExample("10.0.0.0/24");

    private final ApiDocument document;
    private final FieldTable table = new FieldTable("lookups");

    NautobotParameters(ApiDocument document) {
        this.document = document;
    }

    /** Adds the parameters to the document, and returns their table. */
    FieldTable add() {
        Set<String> known = new LinkedHashSet<>(NautobotName.known(document.schema(), document.context()));
        for (String spelled : known) {
            NautobotName name = resolve(spelled);
            boolean isAlias = name.end().aliases().contains(spelled);
            addName(spelled, name, isAlias);
            String withId = Affix.ID.addTo(spelled, document.schema());
            if (name.end() instanceof ToOne<Object, ?> toOne
                    && Members.hasKeyColumn(toOne, document.access())
                    && !isAlias
                    && !known.contains(withId)) {
                addName(withId, resolve(withId), false);
            }
        }
        return table;
    }

    private NautobotName resolve(String spelled) {
        return NautobotName.resolve(spelled, document.schema(), document.context());
    }

    private void addName(String spelled, NautobotName name, boolean isAlias) {
        Subject subject = name.subject();
        List<String> taken = new ArrayList<>();
        for (NautobotLookup lookup : NautobotLookup.values()) {
            if (!name.takes(lookup, document.access()) || !canSpell(spelled, lookup)) {
                continue;
            }
            boolean bare = lookup == NautobotLookup.BARE;
            QueryParameter parameter = parameter(bare ? spelled : spelled + "__" + lookup.spelling(), name, lookup);
            if (parameter != null) {
                taken.add(bare ? "=" : lookup.spelling());
                Need need = isAlias ? Need.SYNONYM : need(name, lookup);
                if (subject == null) {
                    document.filters().add(name.end(), lookup.needs(), need, parameter);
                } else {
                    document.filters().add(subject, lookup.needs(), need, parameter);
                }
            }
        }
        if (!taken.isEmpty()) {
            table.add(spelled, subject == null ? FieldTable.typeOf(relation(name)) : FieldTable.typeOf(subject), taken);
        }
    }

    private boolean canSpell(String spelled, NautobotLookup lookup) {
        if (lookup != NautobotLookup.BARE) {
            return (spelled + "__").indexOf("__") == spelled.length();
        }
        boolean yielded = Members.find(document.schema(), spelled, document.access()) != null;
        return !spelled.contains("__")
                && !NautobotParser.RESERVED.contains(spelled)
                && (yielded || !NautobotParser.RESERVED_UNLESS_A_MEMBER.contains(spelled));
    }

    private static Need need(NautobotName name, NautobotLookup lookup) {
        boolean isShortcut = name.path().size() > (name.end() instanceof Relation ? 1 : 0);
        boolean mayBeNull =
                isShortcut || name.end().is(Trait.NULLABLE) || name.end() instanceof ToMany || name.custom() != null;
        return switch (lookup) {
            case EMPTY, EXACT, IEXACT -> Need.SYNONYM;
            case ISNULL -> mayBeNull && name.form() == Form.PLAIN ? Need.USUAL : Need.SYNONYM;
            default -> lookup.isNegation() ? Need.OCCASIONAL : Need.USUAL;
        };
    }

    private static Relation<Object, Object> relation(NautobotName name) {
        return name.path().get(name.path().size() - 1);
    }

    /** Returns null for a relation whose rows no value can name. */
    private @Nullable QueryParameter parameter(String key, NautobotName name, NautobotLookup lookup) {
        Subject subject = name.subject();
        if (lookup.needs() == Lookup.ISNULL) {
            String meaning = lookup == NautobotLookup.EMPTY
                    ? "Is null or empty (`true`), or is neither (`false`)."
                    : Meaning.of(Lookup.ISNULL).sentence();
            return QueryParameter.of(
                    key, subject == null ? "Has none (`true`), or has one (`false`)." : meaning, ValueSchemas.FLAG);
        } else if (subject == null) {
            return onRelation(key, name, lookup.isNegation());
        } else if (subject.kind() == Kind.ADDRESS || subject.kind() == Kind.NETWORK) {
            return QueryParameter.of(key, meaningOnIp(lookup), valueOnIp(lookup).array());
        }
        Lookup test = name.meaning(lookup).needs();
        JsonSchema value =
                switch (test) {
                    case EXACT, GT, GTE, LT, LTE -> ValueSchemas.operand(subject);
                    case REGEX, IREGEX -> ValueSchemas.PATTERN;
                    default -> ValueSchemas.TEXT;
                };
        boolean single = name.custom() != null && lookup == NautobotLookup.BARE;
        return QueryParameter.of(
                key, Meaning.of(test).negatedIf(lookup.isNegation()).sentence(), single ? value : value.array());
    }

    /** Keys are checked against the data, so {@code null} is the one example that always works. */
    private @Nullable QueryParameter onRelation(String key, NautobotName name, boolean negated) {
        Relation<Object, Object> relation = relation(name);
        Schema<Object> target = relation.target();
        Access access = document.access();
        Field<Object, ?> naturalKey = name.form() == Form.ID ? null : Members.key(target, Trait.NATURAL_KEY, access);
        Field<Object, ?> main = naturalKey != null ? naturalKey : Members.key(target, Trait.KEY, access);
        Field<Object, ?> uuid = Members.key(target, Trait.UUID_KEY, access);
        List<Field<Object, ?>> keys =
                Stream.of(main, uuid).filter(Objects::nonNull).distinct().toList();
        if (keys.isEmpty()) {
            return null;
        }
        boolean many = name.path().stream().anyMatch(ToMany.class::isInstance);
        String which = negated ? "none" : many ? "all" : "one";
        if (target.isValues()) {
            JsonSchema values = ValueSchemas.operand(Subject.of(keys.get(0))).array();
            return QueryParameter.of(key, "Holds " + which + " of the values.", values);
        }
        String meaning = "Is related to " + which + " of the rows with this "
                + keys.stream().map(field -> Wording.code(field.name())).collect(Collectors.joining(" or "))
                + (NautobotRelations.treeFollowedBy(relation) != null ? ", each with its descendants." : ".");
        if (document.access().allows(relation, Lookup.ISNULL)) {
            JsonSchema values =
                    JsonSchema.STRING.withExample(NautobotFilterReader.NULL).array();
            return QueryParameter.of(key, meaning + " `null` stands for no row.", values);
        }
        JsonSchema value = keys.size() == 1 ? ValueSchemas.of(keys.get(0).type()) : JsonSchema.STRING;
        return QueryParameter.of(key, meaning + " The rows must exist.", value.array());
    }

    private static String meaningOnIp(NautobotLookup lookup) {
        return switch (lookup) {
            case BARE, EXACT, IEXACT -> "Has this address, and this length if one is given.";
            case NET_CONTAINED -> "Lies inside the block, and is smaller.";
            case NET_CONTAINED_OR_EQUAL -> "Lies inside the block, or is the same.";
            case NET_CONTAINS -> "Covers the block or address, and is larger.";
            case NET_CONTAINS_OR_EQUALS -> "Covers the block or address, or is the same.";
            case NET_EQUALS -> "Is the same block.";
            case NET_HOST -> "Its block covers the address.";
            case NET_HOST_CONTAINED, NET_IN -> "Its address lies in the block.";
            case FAMILY -> Meaning.of(Lookup.FAMILY).sentence();
            default -> Meaning.of(lookup.needs()).about("Its address, without the length,");
        };
    }

    private static JsonSchema valueOnIp(NautobotLookup lookup) {
        return switch (lookup) {
            case FAMILY -> JsonSchema.INT32.with("enum", List.of(4, 6)).withExample(4);
            case STARTSWITH, ISTARTSWITH -> JsonSchema.STRING.withExample("10.");
            case ENDSWITH, IENDSWITH -> JsonSchema.STRING.withExample(".0");
            case REGEX, IREGEX -> ValueSchemas.DIGIT_PATTERN;
            case NET_HOST -> JsonSchema.STRING.withExample("10.0.0.1");
            default -> BLOCK;
        };
    }
}
