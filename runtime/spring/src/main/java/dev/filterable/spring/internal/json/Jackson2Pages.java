package dev.filterable.spring.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.ser.impl.UnknownSerializer;
import com.fasterxml.jackson.databind.ser.std.BeanSerializerBase;
import java.io.IOException;

/** Makes Jackson 2 write a page as its envelope, and never as a bean. The application's own serializer for it stays. */
final class Jackson2Pages extends JsonSerializer<Object> {
    private static final JsonFactory JSON = new JsonFactory();

    private final PageWriter pages;

    private Jackson2Pages(PageWriter pages) {
        this.pages = pages;
    }

    static void addTo(Object converterOrEncoder, PageWriter pages) {
        SimpleModule module = new SimpleModule(Jackson2Pages.class.getName());
        module.setSerializerModifier(new BeanSerializerModifier() {
            private static final long serialVersionUID = 1L;

            @Override
            public JsonSerializer<?> modifySerializer(
                    SerializationConfig config, BeanDescription type, JsonSerializer<?> found) {
                boolean asBean = found instanceof BeanSerializerBase || found instanceof UnknownSerializer;
                return asBean && PageWriter.writes(type.getBeanClass()) ? new Jackson2Pages(pages) : found;
            }
        });
        Jackson2Mapper.mapperIn(converterOrEncoder).registerModule(module);
    }

    /** Copies tokens, since raw text would corrupt a tree, or a format other than JSON. */
    @Override
    public void serialize(Object page, JsonGenerator out, SerializerProvider provider) throws IOException {
        try (JsonParser envelope = JSON.createParser(pages.json(page, provider.getActiveView()))) {
            while (envelope.nextToken() != null) {
                if (envelope.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
                    // As text, so that no digit is lost to a double.
                    out.writeNumber(envelope.getText());
                } else {
                    out.copyCurrentEvent(envelope);
                }
            }
        }
    }

    @Override
    public void serializeWithType(Object page, JsonGenerator out, SerializerProvider provider, TypeSerializer types)
            throws IOException {
        serialize(page, out, provider);
    }
}
