package dev.filterable.jpa.internal.mapping;

import dev.filterable.jpa.internal.sql.ColumnType;
import jakarta.persistence.criteria.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.BasicValuedModelPart;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.type.SqlTypes;
import org.hibernate.type.descriptor.WrapperOptions;
import org.hibernate.type.descriptor.converter.spi.BasicValueConverter;
import org.hibernate.type.descriptor.converter.spi.JpaAttributeConverter;
import org.hibernate.type.descriptor.java.JavaType;
import org.jspecify.annotations.Nullable;

/** How one attribute is stored. */
public final class Column {
    private static final Set<Integer> TYPES_READ_AS_TEXT =
            Set.of(SqlTypes.UUID, SqlTypes.ENUM, SqlTypes.NAMED_ENUM, SqlTypes.OTHER);

    private final List<AttributeStep> steps;
    private final @Nullable AttributeMapping soleAttribute;
    private final @Nullable BasicValueConverter<Object, Object> converter;
    private final @Nullable Object converterBean;
    private final Class<?> storedClass;
    private final int sqlType;
    private final int boundType;
    private final boolean id;
    private final boolean nullable;
    private final boolean derived;
    private final boolean needsParentheses;
    private final boolean passesThroughTimestamp;
    private final JavaType<Object> storedType;
    private final WrapperOptions options;
    private final String emptySelect;
    private volatile @Nullable ColumnType realType;

    /**
     * Reads the facts.
     *
     * @param soleAttribute the attribute that holds the value, if the field is an embedded object with only one
     */
    @SuppressWarnings("unchecked") // A converter meets only values of its own attribute.
    Column(
            List<AttributeStep> steps,
            BasicValuedModelPart part,
            @Nullable AttributeMapping soleAttribute,
            WrapperOptions options) {
        JdbcMapping mapping = part.getJdbcMapping();
        this.steps = steps;
        this.soleAttribute = soleAttribute;
        converter = (BasicValueConverter<Object, Object>) mapping.getValueConverter();
        converterBean = converter instanceof JpaAttributeConverter<?, ?> jpa
                ? jpa.getConverterBean().getBeanInstance()
                : null;
        this.options = options;
        storedType = (JavaType<Object>) mapping.getJdbcJavaType();
        storedClass = storedType.getJavaTypeClass();
        sqlType = mapping.getJdbcType().getDdlTypeCode();
        boundType = mapping.getJdbcType().getDefaultSqlTypeCode();
        passesThroughTimestamp = storedClass == LocalDateTime.class && boundType != SqlTypes.LOCAL_DATE_TIME;
        ReadExpression read = ReadExpression.of(part);
        emptySelect = read.emptySelect();
        derived = read.isComputed();
        needsParentheses = derived && !read.isEnclosed();
        id = part.isEntityIdentifierMapping();
        nullable = derived || steps.size() > 1 || (!id && part.isNullable());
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
            path = steps.get(i).get(path);
        }
        return path;
    }

    /** Returns what to compare the attribute with, for a Java value of the field. */
    public Object attributeValue(Object java) {
        return soleAttribute == null ? java : soleAttribute.getValue(java);
    }

    /** Returns what the database holds for a value of the attribute. */
    public @Nullable Object toStored(@Nullable Object value) {
        return converter == null ? value : converter.toRelationalValue(value);
    }

    /** Returns the attribute's value for what the database holds. */
    public @Nullable Object fromStored(@Nullable Object stored) {
        return converter == null ? stored : converter.toDomainValue(stored);
    }

    /** Tells whether its converter reads null as a value. */
    public boolean readsNullAsValue() {
        return !failsOnNull() && fromStored(null) != null;
    }

    /** Tells whether its converter throws on null, as one for a mandatory column may. */
    public boolean failsOnNull() {
        try {
            fromStored(null);
            return false;
        } catch (RuntimeException unexpectedNull) {
            return true;
        }
    }

    /** Returns a stored value as Hibernate hands it to the driver, such as an enum's name or a duration's nanoseconds. */
    public <V> V unwrap(Object stored, Class<V> type) {
        return storedType.unwrap(stored, type, options);
    }

    /** Returns the stored value for what the driver reads. */
    public Object wrap(Object read) {
        return storedType.wrap(read, options);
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

    /** Tells whether Hibernate hands the value to the driver as this one of the {@link SqlTypes}. */
    public boolean isBoundAs(int type) {
        return boundType == type;
    }

    /** Tells whether the value goes to the database as text, whatever type the column then has. */
    public boolean isText() {
        return (storedClass == String.class || storedClass == Character.class)
                && (SqlTypes.isCharacterOrClobType(sqlType) || TYPES_READ_AS_TEXT.contains(sqlType));
    }

    /** Tells whether the value is an enum constant that goes to the database as its name. */
    public boolean isEnumName() {
        return storedClass.isEnum() && SqlTypes.isCharacterType(sqlType);
    }

    /** Tells whether it is a {@code LocalDateTime} that Hibernate turns into a moment in the JVM's time zone. */
    public boolean passesThroughTimestamp() {
        return passesThroughTimestamp;
    }

    /** Tells whether the driver is asked for a {@code long} or a smaller whole number. */
    public boolean isWholeNumber() {
        return storedClass == Long.class
                || storedClass == Integer.class
                || storedClass == Short.class
                || storedClass == Byte.class;
    }

    /** Tells whether the value goes to the database as a date, a time of day or a timestamp. */
    public boolean isTemporal() {
        return SqlTypes.isTemporalType(sqlType);
    }

    public boolean isId() {
        return id;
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

    /** Tells whether its SQL has an operator at the top, which Hibernate would splice into a test as it stands. */
    public boolean needsParentheses() {
        return needsParentheses;
    }

    /** Returns a statement that has this as its only column, and no rows. */
    public String emptySelect() {
        return emptySelect;
    }

    /** Returns the type that the column really has, if the database has told it yet. */
    public @Nullable ColumnType realType() {
        return realType;
    }

    public void rememberType(ColumnType type) {
        realType = type;
    }
}
