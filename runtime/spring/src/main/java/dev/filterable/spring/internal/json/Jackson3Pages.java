package dev.filterable.spring.internal.json;

import org.apache.commons.logging.LogFactory;
import org.springframework.beans.DirectFieldAccessor;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.bean.BeanSerializerBase;
import tools.jackson.databind.ser.impl.UnknownSerializer;

/** Makes Jackson 3 write a page as its envelope, and never as a bean. The application's own serializer for it stays. */
public final class Jackson3Pages extends ValueSerializer<Object> {
    /** The field that holds the mapper of a converter or an encoder. */
    public static final String MAPPER_FIELD = "defaultMapper";

    private static final String MODULE_NAME = Jackson3Pages.class.getName();
    private static final JsonFactory JSON = new JsonFactory();

    private final PageWriter pages;

    private Jackson3Pages(PageWriter pages) {
        this.pages = pages;
    }

    /** Returns the module that Spring Boot adds to the mappers that it builds. */
    public static JacksonModule module(PageWriter pages) {
        return new SimpleModule(MODULE_NAME).setSerializerModifier(new ValueSerializerModifier() {
            private static final long serialVersionUID = 1L;

            @Override
            public ValueSerializer<?> modifySerializer(
                    SerializationConfig config, BeanDescription.Supplier type, ValueSerializer<?> found) {
                boolean asBean = found instanceof BeanSerializerBase || found instanceof UnknownSerializer;
                return asBean && PageWriter.writes(type.getBeanClass()) ? new Jackson3Pages(pages) : found;
            }
        });
    }

    /**
     * Adds the module to a mapper that the application built without Spring Boot. A mapper is immutable, and a new
     * converter would lose the old one's class and settings, so the converter is given a copy of its mapper.
     */
    static void addTo(Object converterOrEncoder, PageWriter pages) {
        ObjectMapper mapper = Jackson3Mapper.mapperIn(converterOrEncoder);
        if (mapper.registeredModules().stream().anyMatch(module -> MODULE_NAME.equals(module.getModuleName()))) {
            return;
        }
        try {
            new DirectFieldAccessor(converterOrEncoder)
                    .setPropertyValue(
                            MAPPER_FIELD,
                            mapper.rebuild().addModule(module(pages)).build());
        } catch (RuntimeException failure) {
            LogFactory.getLog(Jackson3Pages.class)
                    .warn(
                            converterOrEncoder.getClass().getName()
                                    + " cannot write a ResultPage inside another object. Add"
                                    + " the application's JacksonModule beans to its mapper.",
                            failure);
        }
    }

    /** Copies tokens, since raw text would corrupt a tree, or a format other than JSON. */
    @Override
    public void serialize(Object page, JsonGenerator out, SerializationContext context) {
        String json = pages.json(page, context.getActiveView());
        try (JsonParser envelope = JSON.createParser(ObjectReadContext.empty(), json)) {
            while (envelope.nextToken() != null) {
                if (envelope.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
                    // As text, so that no digit is lost to a double.
                    out.writeNumber(envelope.getString());
                } else {
                    out.copyCurrentEvent(envelope);
                }
            }
        }
    }

    @Override
    public void serializeWithType(Object page, JsonGenerator out, SerializationContext context, TypeSerializer types) {
        serialize(page, out, context);
    }
}
