package dev.filterable.processor.internal.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The type of a field's values. */
public sealed interface Value {
    /** Returns the Java type, boxed. */
    TypeName javaType();

    Kind kind();

    /** Returns every lookup that some dialect has for it. */
    default Set<Lookup> possibleLookups() {
        return kind().possibleLookups();
    }

    <R> R accept(Visitor<R> visitor);

    /** The generated class and the API documents each have one, so that neither can miss a new form of value. */
    interface Visitor<R> {
        R visitPlain(Plain plain);

        R visitIp(Ip ip);

        R visitChoices(Choices choices);

        R visitComputedChoices(ComputedChoices computed);

        R visitConverted(Converted converted);

        R visitAdjusted(Adjusted adjusted);
    }

    /** A type that the runtime has a constant for. */
    record Plain(BuiltIn type, TypeName javaType) implements Value {
        @Override
        public Kind kind() {
            return type.valueType().kind();
        }

        @Override
        public Set<Lookup> possibleLookups() {
            return type.valueType().possibleLookups();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitPlain(this);
        }
    }

    /** An address or network that is held in another type than {@code Cidr}, through a factory of {@code ValueType}. */
    record Ip(BuiltIn type, String factory, TypeName javaType) implements Value {
        @Override
        public Kind kind() {
            return type.valueType().kind();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitIp(this);
        }
    }

    /** An enum whose wire values are known: each constant's name with its wire value. */
    record Choices(ClassName javaType, Map<String, String> wireValues) implements Value {
        @Override
        public Kind kind() {
            return Kind.ENUM;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitChoices(this);
        }
    }

    /**
     * An enum whose constants give their wire values at run time.
     *
     * @param isText whether the step gives a {@code String} already
     * @param foreseen the wire values for the OpenAPI documents, or none if the source does not show them
     */
    record ComputedChoices(ClassName javaType, Accessor.Step wireValue, boolean isText, List<String> foreseen)
            implements Value {
        @Override
        public Kind kind() {
            return Kind.ENUM;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitComputedChoices(this);
        }
    }

    /** An application's own type. */
    record Converted(TypeName javaType, ClassName converter, Value builtIn) implements Value {
        @Override
        public Kind kind() {
            return builtIn.kind();
        }

        @Override
        public Set<Lookup> possibleLookups() {
            return builtIn.possibleLookups();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitConverted(this);
        }
    }

    /**
     * A timestamp or an enum whose member has opted in to other rules than the usual ones.
     *
     * @param dayZone the zone in which a bare date is a whole day, or null if the member has not asked for that
     */
    record Adjusted(Value usual, @Nullable ZoneId dayZone, boolean declaredOrder, boolean strictChoices)
            implements Value {
        @Override
        public TypeName javaType() {
            return usual.javaType();
        }

        @Override
        public Kind kind() {
            return usual.kind();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAdjusted(this);
        }
    }
}
