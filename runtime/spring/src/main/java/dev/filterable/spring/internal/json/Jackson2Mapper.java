package dev.filterable.spring.internal.json;

import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.impl.UnknownSerializer;
import com.fasterxml.jackson.databind.ser.std.BeanSerializerBase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.codec.Encoder;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.codec.json.Jackson2CodecSupport;
import org.springframework.http.converter.json.AbstractJackson2HttpMessageConverter;
import org.springframework.http.converter.json.MappingJacksonValue;

/** Reads the serializers that a Jackson 2 mapper really uses, so that mix-ins and modules count too. */
@SuppressWarnings("removal") // Spring 7 deprecates Jackson 2, which is all that Spring 6 has.
final class Jackson2Mapper implements JacksonMapper {
    private final Object converterOrEncoder;
    private final ObjectMapper mapper;
    private final AnnotationIntrospector annotations;

    Jackson2Mapper(Object converterOrEncoder) {
        this.converterOrEncoder = converterOrEncoder;
        this.mapper = mapperIn(converterOrEncoder);
        this.annotations = mapper.getSerializationConfig().getAnnotationIntrospector();
    }

    static ObjectMapper mapperIn(Object converterOrEncoder) {
        return converterOrEncoder instanceof Jackson2CodecSupport encoder
                ? encoder.getObjectMapper()
                : ((AbstractJackson2HttpMessageConverter) converterOrEncoder).getObjectMapper();
    }

    @Override
    public WrittenObject describe(Class<?> type) {
        return describe(mapper.constructType(type), null);
    }

    private WrittenObject describe(JavaType type, @Nullable BeanPropertyWriter holder) {
        JsonSerializer<?> serializer = serializerOf(type, holder);
        String caveat = MaskingReasons.ofSerializer(serializer, type.getRawClass());
        if (!(serializer instanceof BeanSerializerBase) && !(serializer instanceof UnknownSerializer)) {
            return new WrittenObject(type.getRawClass(), null, caveat);
        }
        List<WrittenObject.Property> properties = new ArrayList<>();
        serializer.properties().forEachRemaining(property -> {
            if (property instanceof BeanPropertyWriter writer && !writer.isVirtual()) {
                properties.add(describe(writer));
            }
        });
        Object filter = annotations.findFilterId(
                mapper.getSerializationConfig().introspectClassAnnotations(type).getClassInfo());
        return new WrittenObject(
                type.getRawClass(), properties, MaskingReasons.first(caveat, MaskingReasons.ofFilter(filter)));
    }

    private WrittenObject.Property describe(BeanPropertyWriter writer) {
        AnnotatedMember member = writer.getMember();
        JavaType type = Objects.requireNonNullElse(writer.getSerializationType(), writer.getType());
        JavaType element = elementOf(type);
        String caveat = MaskingReasons.first(
                MaskingReasons.ofSerializer(writer, type.getRawClass()),
                MaskingReasons.ofConverter(annotations.findSerializationConverter(member)),
                MaskingReasons.ofConverter(annotations.findSerializationContentConverter(member)),
                MaskingReasons.ofSerializer(writer.getSerializer(), type.getRawClass()),
                MaskingReasons.ofSerializer(annotations.findContentSerializer(member), element.getRawClass()),
                MaskingReasons.ofFilter(annotations.findFilterId(member)),
                MaskingReasons.ofReference(writer.getAnnotation(JsonIdentityReference.class)));
        return new WrittenObject.Property(
                member.getName(),
                writer.getViews() == null ? List.of() : List.of(writer.getViews()),
                caveat,
                () -> describe(element, writer));
    }

    private static JavaType elementOf(JavaType type) {
        if (type.hasRawClass(Iterable.class)) {
            return type.containedTypeOrUnknown(0);
        }
        return type.getContentType() == null ? type : elementOf(type.getContentType());
    }

    private JsonSerializer<?> serializerOf(JavaType type, @Nullable BeanPropertyWriter holder) {
        try {
            return mapper.getSerializerProviderInstance().findValueSerializer(type, holder);
        } catch (JsonMappingException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    @Override
    public boolean hasMixIn(Class<?> type) {
        return mapper.findMixInClassFor(type) != null;
    }

    @Override
    public boolean includesByDefault() {
        return mapper.isEnabled(MapperFeature.DEFAULT_VIEW_INCLUSION);
    }

    @Override
    public @Nullable Class<?> defaultView() {
        return mapper.getSerializationConfig().getActiveView();
    }

    @Override
    public void write(Object value, Class<?> view, MediaType type, HttpOutputMessage message) throws IOException {
        if (converterOrEncoder instanceof AbstractJackson2HttpMessageConverter converter) {
            MappingJacksonValue viewed =
                    value instanceof MappingJacksonValue own ? own : new MappingJacksonValue(value);
            viewed.setSerializationView(view);
            converter.write(viewed, type, message);
        } else {
            new EncoderConverter((Encoder<?>) converterOrEncoder)
                    .write(value, type, message, Map.of(Jackson2CodecSupport.JSON_VIEW_HINT, view));
        }
    }
}
