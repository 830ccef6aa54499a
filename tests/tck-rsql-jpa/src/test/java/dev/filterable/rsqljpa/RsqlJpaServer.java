package dev.filterable.rsqljpa;

import io.github.perplexhub.rsql.RSQLJPASupport;
import jakarta.persistence.EntityManager;
import java.util.UUID;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A server as a team writes one with rsql-jpa, on that library's default settings. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableJpaRepositories(considerNestedRepositories = true)
class RsqlJpaServer {
    interface Courses extends JpaRepository<Course, Long>, JpaSpecificationExecutor<Course> {}

    interface Parcels extends JpaRepository<Parcel, UUID>, JpaSpecificationExecutor<Parcel> {}

    @RestController
    static class Lists {
        private final Courses courses;
        private final Parcels parcels;

        Lists(Courses courses, Parcels parcels) {
            this.courses = courses;
            this.parcels = parcels;
        }

        @GetMapping("/courses")
        Page<Course> courses(@RequestParam(required = false) String filter, Pageable pageable) {
            return courses.findAll(RSQLJPASupport.toSpecification(filter), pageable);
        }

        @GetMapping("/parcels")
        Page<Parcel> parcels(@RequestParam(required = false) String filter, Pageable pageable) {
            return parcels.findAll(RSQLJPASupport.toSpecification(filter), pageable);
        }
    }

    @Bean
    ApplicationRunner fillDatabase(EntityManager database, TransactionTemplate transaction) {
        return arguments -> transaction.executeWithoutResult(status -> {
            SampleData data = new SampleData(database);
            data.addCourses();
            data.addParcels();
        });
    }
}
