package dev.filterable.jpa.internal.mapping;

import jakarta.persistence.criteria.Path;
import java.util.List;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.BasicValuedModelPart;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.type.SqlTypes;
import org.hibernate.type.descriptor.converter.spi.BasicValueConverter;
import org.hibernate.type.descriptor.converter.spi.JpaAttributeConverter;
import org.jspecify.annotations.Nullable;

/** How one attribute is stored. */
public final class Column {
    private final List<String> steps;
    private final @Nullable AttributeMapping soleAttribute;
    private final @Nullable BasicValueConverter<Object, Object> converter;
    private final @Nullable Object converterBean;
    private final Class<?> storedClass;
    private final int sqlType;
    private final boolean nullable;
    private final boolean derived;

    /**
     * Reads the facts.
     *
     * @param soleAttribute the attribute that holds the value, if the field is an embedded object with only one
     */
    @SuppressWarnings("unchecked") // A converter meets only values of its own attribute.
    Column(List<String> steps, BasicValuedModelPart part, @Nullable AttributeMapping soleAttribute) {
        JdbcMapping mapping = part.getJdbcMapping();
        this.steps = steps;
        this.soleAttribute = soleAttribute;
        converter = (BasicValueConverter<Object, Object>) mapping.getValueConverter();
        converterBean = converter instanceof JpaAttributeConverter<?, ?> jpa
                ? jpa.getConverterBean().getBeanInstance()
                : null;
        storedClass = mapping.getJdbcJavaType().getJavaTypeClass();
        sqlType = mapping.getJdbcType().getDdlTypeCode();
        String read = part.getCustomReadExpression();
        derived = part.isFormula() || (read != null && read.contains("("));
        nullable = derived || steps.size() > 1 || (!part.isEntityIdentifierMapping() && part.isNullable());
    }

    /** Returns the attribute of a row. */
    public Path<?> on(Path<?> row) {
        return follow(row, steps.size());
    }

    /** Returns what has the field's Java type: the attribute, or the embedded object around it. */
    public Path<?> fieldOn(Path<?> row) {
        return follow(row, steps.size() - (isWrapped() ? 1 : 0));
    }

    private Path<?> follow(Path<?> row, int count) {
        Path<?> path = row;
        for (int i = 0; i < count; i++) {
            path = path.get(steps.get(i));
        }
        return path;
    }

    /** Returns what to compare the attribute with, for a Java value of the field. */
    public Object attributeValue(Object java) {
        return soleAttribute == null ? java : soleAttribute.getValue(java);
    }

    /** Returns what the database holds for a value of the attribute. */
    public @Nullable Object toStored(Object value) {
        return converter == null ? value : converter.toRelationalValue(value);
    }

    /** Returns the attribute's value for what the database holds. */
    public @Nullable Object fromStored(Object stored) {
        return converter == null ? stored : converter.toDomainValue(stored);
    }

    /** Tells whether the field is an embedded object around the attribute. */
    public boolean isWrapped() {
        return soleAttribute != null;
    }

    public boolean isConverted() {
        return converter != null;
    }

    /** Returns the application's {@code AttributeConverter}, if there is one. */
    public @Nullable Object converterBean() {
        return converterBean;
    }

    /** Returns the class of the values that go to the driver. */
    public Class<?> storedClass() {
        return storedClass;
    }

    /** Returns the column's code in {@link SqlTypes}. */
    public int sqlType() {
        return sqlType;
    }

    /** Tells whether the database holds Java's text as its own. */
    public boolean isText() {
        return (storedClass == String.class || storedClass == Character.class)
                && SqlTypes.isCharacterOrClobType(sqlType);
    }

    public boolean isLob() {
        return sqlType == SqlTypes.CLOB || sqlType == SqlTypes.NCLOB;
    }

    public boolean isNullable() {
        return nullable;
    }

    /** Tells whether SQL computes it, in which case an outer join that found no row may still give it a value. */
    public boolean isDerived() {
        return derived;
    }
}
