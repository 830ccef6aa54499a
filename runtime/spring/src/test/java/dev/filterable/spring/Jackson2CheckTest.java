package dev.filterable.spring;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
import dev.filterable.Filterable;
import dev.filterable.ListQuery;
import jakarta.persistence.Embeddable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The warnings that Jackson 2's serializers, converters and mix-ins cause. */
class Jackson2CheckTest {
    static class Mask extends JsonSerializer<Object> {
        @Override
        public void serialize(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeString("***");
        }
    }

    static class Initial extends StdConverter<String, String> {
        @Override
        public String convert(String name) {
            return name.substring(0, 1);
        }
    }

    @Embeddable
    record Contact(String town, @JsonSerialize(using = Mask.class) String phone) {}

    @Filterable
    record Doctor(long id, int fee) {}

    @Filterable
    @JsonSerialize(using = Mask.class)
    record Insurer(String plan) {}

    @Filterable
    record Patient(
            @JsonSerialize(using = ToStringSerializer.class) long id,
            @JsonSerialize(using = Mask.class) String bed,
            @JsonSerialize(converter = Initial.class) String surname,
            @JsonSerialize(contentUsing = Mask.class) List<String> drugs,
            UUID file,
            String diagnosis,
            Contact contact,
            List<Doctor> doctors,
            Insurer insurer) {}

    interface PatientMixIn {
        @JsonIgnore
        String diagnosis();

        @JsonIgnoreProperties("fee")
        List<Doctor> doctors();
    }

    @RestController
    static class Ward {
        @GetMapping("/patients")
        void list(ListQuery<Patient> query) {}

        @Bean
        static SimpleModule privacy() {
            return new SimpleModule("privacy")
                    .setMixInAnnotation(Patient.class, PatientMixIn.class)
                    .addSerializer(UUID.class, new Mask());
        }
    }

    @Test
    void eachMemberThatMayBeMaskedIsNamed() {
        String mask = "the custom serializer " + Mask.class.getName();
        JsonCheckTest.assertWarnings(
                StartupLog.of(Mapper.JACKSON_2, List.of(Ward.class)),
                Map.of(
                        "Patient.bed", mask,
                        "Patient.surname", "a converter",
                        "Patient.drugs", mask,
                        "Patient.file", mask,
                        "Patient.diagnosis", "the mix-in for Patient",
                        "Patient.contact.phone", mask,
                        "Patient.insurer", mask,
                        "Insurer.plan", mask,
                        "Doctor.fee", "a mix-in"));
    }
}
