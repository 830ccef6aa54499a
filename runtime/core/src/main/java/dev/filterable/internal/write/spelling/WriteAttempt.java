package dev.filterable.internal.write.spelling;

import dev.filterable.Access;
import dev.filterable.Condition;
import dev.filterable.CustomField;
import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Member;
import dev.filterable.Quirk;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.Search;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.write.server.Product;
import dev.filterable.internal.write.server.ServerProfile;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.NormalForm;
import dev.filterable.internal.write.tree.NullFolding;
import dev.filterable.internal.write.tree.Target;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One try at writing a filter.
 *
 * @param product the product whose faults this try avoids, or null if it follows the specification alone
 * @param lastResorts whether to use spellings that are exact but hard to read, such as a regular expression for
 *     a substring
 */
public record WriteAttempt(
        Schema<Object> schema, ServerProfile server, @Nullable Product product, boolean lastResorts) {

    /** Returns a first try, which uses plain spellings only. */
    public static WriteAttempt plain(Schema<Object> schema, ServerProfile server, @Nullable Product product) {
        return new WriteAttempt(schema, server, product, /* lastResorts= */ false);
    }

    public WriteAttempt withLastResorts() {
        return new WriteAttempt(schema, server, product, /* lastResorts= */ true);
    }

    public RequestContext context() {
        return server.context();
    }

    /** Tells whether spellings that the vendor's product misreads are ruled out. */
    public boolean avoidsFaults() {
        return product != null;
    }

    /** Tells whether only the product will read the query, so that a spelling need not be in the specification. */
    public boolean isForRealProduct() {
        return server.product() != null;
    }

    /** Returns the refusal of a spelling that the product misreads. The text continues after the product's name. */
    public Refusal fault(String whatItDoes) {
        return Unwritable.because(product + " " + whatItDoes);
    }

    public boolean has(Member<?> member, Quirk quirk) {
        return server.has(member, quirk);
    }

    /** As {@link #has}, but also for the product that a server which only speaks its dialect might be. */
    public boolean mayHave(Member<?> member, Quirk quirk) {
        return has(member, quirk) || (product != null && server.isKnown(product, member, quirk));
    }

    /** Returns the name under which the server filters and orders by a member. */
    public String nameOf(Member<?> member) {
        return Objects.requireNonNullElse(
                server.filterName(member), server.dialect() == Dialect.BLUECAT ? member.camelName() : member.name());
    }

    public Access access() {
        return context().access();
    }

    /** Returns a request with an unspent budget, to ask the dialect's parser how it reads a name. */
    public Request request() {
        return new Request(schema, server.dialect(), "", context());
    }

    /** Tells whether the application reads this parameter itself, so that the parser never sees it. */
    public boolean isOwnParameter(String name) {
        return Request.isOwn(schema, context().settings(), name);
    }

    /** Returns what a check is about, for the dialects that name only declared custom fields. */
    public Subject subject(ValueCheck check) {
        Target target = check.target();
        Field<Object, ?> field = target.requireField();
        if (target.key() == null) {
            return Subject.of(field);
        }
        Schema<Object> owner =
                target.path().isEmpty() ? schema : target.relation().target();
        for (CustomField custom : Members.customFields(owner, field, context())) {
            if (custom.name().equals(target.key())) {
                if (check.condition() instanceof Condition.AtKey at
                        && at.type() != custom.type().jsonType()) {
                    throw Unwritable.because("The custom field is declared as " + custom.type() + ".");
                }
                return new Subject(field, custom);
            }
        }
        throw Unwritable.because(
                "The dialect names only declared custom fields. Declare this one, or register it in the"
                        + " request context.");
    }

    /** Returns the texts for which the node is just a search of the schema's search fields; none if it is no search. */
    public List<String> searchedTexts(Node node) {
        Set<String> texts = new LinkedHashSet<>();
        for (Node part : node.disjuncts()) {
            if (part instanceof ValueCheck check && check.condition() instanceof Condition.Text text) {
                texts.add(text.text());
            }
        }
        // A vendor's product has search fields of its own, which need not be the schema's.
        if (avoidsFaults() || texts.isEmpty() || Search.fields(schema, access()).isEmpty()) {
            return List.of();
        }
        Filter<Object> search = Filter.anyOf(
                texts.stream().map(text -> Search.text(schema, text, access())).toList());
        boolean same = Set.copyOf(
                        NormalForm.of(schema, search, NullFolding.FOLD).disjuncts())
                .equals(Set.copyOf(node.disjuncts()));
        return same ? List.copyOf(texts) : List.of();
    }

    /** Returns the one word for which the node is a search, in the dialects that split a search into words. */
    public @Nullable String searchedWord(Node node) {
        List<String> texts = searchedTexts(node);
        return texts.size() == 1 && Lists.words(texts.get(0)).equals(texts) ? texts.get(0) : null;
    }
}
