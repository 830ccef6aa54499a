package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.Schema;
import dev.filterable.jpa.Server;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import java.util.List;
import java.util.Set;
import org.hibernate.annotations.SoftDelete;

/** Soft-deleted rows behind each kind of join table, reached from rows that are soft-deletable themselves. */
class SoftDeletionTest {
    @Embeddable
    @Filterable
    static class Slot {
        String weekday;

        @ManyToOne
        Pupil monitor;
    }

    @Entity(name = "Course")
    @SoftDelete
    @Filterable
    static class Course {
        @Id
        long id;

        @ManyToMany
        @JoinTable(name = "enrolled")
        Set<Pupil> enrolled;

        @ManyToMany
        @SoftDelete
        @JoinTable(name = "waiting")
        Set<Pupil> waiting;

        @OneToMany
        @JoinTable(name = "tutors")
        List<Pupil> tutors;

        @OneToMany(mappedBy = "major")
        List<Pupil> majors;

        @ElementCollection
        @SoftDelete
        @CollectionTable(name = "topics")
        Set<String> topics;

        @ElementCollection
        @SoftDelete
        @CollectionTable(name = "slots")
        List<Slot> slots;
    }

    @Entity(name = "Pupil")
    @SoftDelete
    @Filterable
    static class Pupil {
        @Id
        long id;

        @ManyToOne
        Course major;

        @ManyToMany(mappedBy = "enrolled")
        Set<Course> courses;
    }

    @OnEachServer
    void aDeletedRowIsNoRelatedRow(Server server) throws Exception {
        try (Application application = Application.of(server, Course.class, Pupil.class)) {
            for (String table : List.of("enrolled", "tutors")) {
                // Hibernate 7 gives the collections of such an entity this column, and 6.6 does not.
                application.sql("alter table " + table + " add column if not exists deleted boolean");
            }
            application.sql(
                    "insert into Course (id, deleted) values (1, false), (2, false), (3, true)",
                    "insert into Pupil (id, major_id, deleted) values (1, 2, false), (2, 1, true), (3, 3, false)",
                    "insert into enrolled (courses_id, enrolled_id, deleted) values (1, 2, false), (2, 1, false), (3, 3, false)",
                    "insert into waiting (Course_id, waiting_id, deleted) values (1, 1, true), (1, 2, false), (2, 3, false)",
                    "insert into tutors (Course_id, tutors_id, deleted) values (1, 2, false), (2, 3, false)",
                    "insert into slots (Course_id, weekday, monitor_id, deleted) values (1, 'mon', 1, true), (2, 'tue', 2, false), (2, null, 1, false)",
                    "insert into topics (Course_id, topics, deleted) values (1, 'art', true), (2, 'art', false)");
            new Oracle(application).throughRelations(3).check(SoftDeletionTest_CourseFilters.schema());
            for (String relation : List.of("enrolled", "waiting", "tutors", "majors", "topics", "slots")) {
                assertThat(application.found(SoftDeletionTest_CourseFilters.schema(), relation + "__isnull=true"))
                        .as(relation)
                        .isEqualTo("1");
            }
            assertThat(application.found(
                            SoftDeletionTest_PupilFilters.schema(), "courses__isnull=true&major__isnull=true"))
                    .isEqualTo("3");
        }
    }

    @Entity(name = "Topic")
    @SoftDelete
    @Filterable
    static class Tag {
        @Id
        long id;
    }

    @Entity(name = "Post")
    @Filterable
    static class Post {
        @Id
        long id;

        @ManyToMany
        @JoinTable(name = "tagged")
        Set<Tag> tags;
    }

    @OnEachServer
    void aLinkToADeletedRowDoesNotCountThoughItsOwnerCannotBeDeleted(Server server) throws Exception {
        try (Application application = Application.of(server, Post.class, Tag.class)) {
            application.sql(
                    "insert into Post (id) values (1), (2)",
                    "insert into Topic (id, deleted) values (7, true), (8, false)",
                    "insert into tagged (Post_id, tags_id) values (1, 7), (2, 7), (2, 8)");
            Schema<Post> posts = SoftDeletionTest_PostFilters.schema();
            assertThat(application.found(posts, "tags=7")).isEmpty();
            assertThat(application.found(posts, "tags=8")).isEqualTo("2");
            assertThat(application.found(posts, "tags__isnull=true")).isEqualTo("1");
            assertThat(application.found(posts, "not__tags=7")).isEqualTo("1 2");
        }
    }

    @Entity(name = "Member")
    @Filterable
    static class Member {
        @Id
        long id;

        @OneToOne(mappedBy = "member")
        Badge badge;
    }

    @Entity(name = "Badge")
    @SoftDelete
    @Filterable
    static class Badge {
        @Id
        long id;

        @OneToOne(fetch = FetchType.LAZY)
        Member member;
    }

    @OnEachServer
    void theInverseSideOfADeletedOneToOneIsNull(Server server) throws Exception {
        try (Application application = Application.of(server, Member.class, Badge.class)) {
            application.sql(
                    "insert into Member (id) values (1), (2), (3)",
                    "insert into Badge (id, member_id, deleted) values (7, 1, false), (8, 2, true)");
            assertThat(application.respond(SoftDeletionTest_MemberFilters.schema(), Dialect.AWX, ""))
                    .contains("{\"id\":1,\"badge\":7},{\"id\":2,\"badge\":null},{\"id\":3,\"badge\":null}");
            assertThat(application.found(SoftDeletionTest_MemberFilters.schema(), "badge__isnull=true"))
                    .isEqualTo("2 3");
        }
    }

    @Entity(name = "Supplier")
    @SoftDelete
    @Filterable
    static class Vendor {
        @Id
        long id;
    }

    @Entity(name = "Invoice")
    @Filterable
    static class Invoice {
        @Id
        long id;

        @ManyToOne(optional = false)
        Vendor vendor;
    }

    @OnEachServer
    void aRowThatHibernateCannotLoadIsRefusedWithTheFix(Server server) throws Exception {
        try (Application application = Application.of(server, Vendor.class, Invoice.class)) {
            application.sql(
                    "insert into Supplier (id, deleted) values (1, false), (4711, true)",
                    "insert into Invoice (id, vendor_id) values (1, 1), (2, 4711)");
            assertThat(application.found(SoftDeletionTest_InvoiceFilters.schema(), "vendor__isnull=false"))
                    .isEqualTo("1");
            assertThat(application.respond(SoftDeletionTest_InvoiceFilters.schema(), Dialect.AWX, ""))
                    .startsWith("400")
                    .contains("@NotFound")
                    .doesNotContain("4711");
        }
    }
}
