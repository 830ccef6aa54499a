package dev.filterable.spring.internal.json;

import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.JsonView;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.Encoder;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.codec.JacksonCodecSupport;
import org.springframework.http.converter.AbstractJacksonHttpMessageConverter;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.bean.BeanSerializerBase;
import tools.jackson.databind.ser.impl.UnknownSerializer;

/** Reads the serializers that a Jackson 3 mapper really uses, so that mix-ins and modules count too. */
final class Jackson3Mapper implements JacksonMapper {
    private final Object converterOrEncoder;
    private final ObjectMapper mapper;
    private final SerializationConfig config;
    private final AnnotationIntrospector annotations;

    Jackson3Mapper(Object converterOrEncoder) {
        this.converterOrEncoder = converterOrEncoder;
        this.mapper = mapperIn(converterOrEncoder);
        this.config = mapper.serializationConfig();
        this.annotations = config.getAnnotationIntrospector();
    }

    static ObjectMapper mapperIn(Object converterOrEncoder) {
        return converterOrEncoder instanceof JacksonCodecSupport<?> encoder
                ? encoder.getMapper()
                : ((AbstractJacksonHttpMessageConverter<?>) converterOrEncoder).getMapper();
    }

    @Override
    public WrittenObject describe(Class<?> type) {
        return describe(mapper.constructType(type), null);
    }

    private WrittenObject describe(JavaType type, @Nullable BeanPropertyWriter holder) {
        ValueSerializer<?> serializer = mapper._serializationContext().findContentValueSerializer(type, holder);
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
        Object filter = serializer instanceof BeanSerializerBase bean ? bean.getFilterId() : null;
        return new WrittenObject(
                type.getRawClass(), properties, MaskingReasons.first(caveat, MaskingReasons.ofFilter(filter)));
    }

    private WrittenObject.Property describe(BeanPropertyWriter writer) {
        AnnotatedMember member = writer.getMember();
        JavaType type = Objects.requireNonNullElse(writer.getSerializationType(), writer.getType());
        JavaType element = elementOf(type);
        String caveat = MaskingReasons.first(
                MaskingReasons.ofSerializer(writer, type.getRawClass()),
                MaskingReasons.ofConverter(annotations.findSerializationConverter(config, member)),
                MaskingReasons.ofConverter(annotations.findSerializationContentConverter(config, member)),
                MaskingReasons.ofSerializer(writer.getSerializer(), type.getRawClass()),
                MaskingReasons.ofSerializer(annotations.findContentSerializer(config, member), element.getRawClass()),
                MaskingReasons.ofFilter(annotations.findFilterId(config, member)),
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

    @Override
    public boolean hasMixIn(Class<?> type) {
        return config.findMixInClassFor(type) != null;
    }

    @Override
    public boolean includesByDefault() {
        return mapper.isEnabled(MapperFeature.DEFAULT_VIEW_INCLUSION);
    }

    @Override
    public @Nullable Class<?> defaultView() {
        return config.getActiveView();
    }

    @Override
    public void write(Object value, Class<?> view, MediaType type, HttpOutputMessage message) throws IOException {
        if (converterOrEncoder instanceof AbstractJacksonHttpMessageConverter<?> converter) {
            converter.write(
                    value, ResolvableType.forInstance(value), type, message, Map.of(JsonView.class.getName(), view));
        } else {
            new EncoderConverter((Encoder<?>) converterOrEncoder)
                    .write(value, type, message, Map.of(JacksonCodecSupport.JSON_VIEW_HINT, view));
        }
    }
}
