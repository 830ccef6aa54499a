package dev.filterable.rsqljpa;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The first model. Its texts hold {@code %}, {@code _} and the characters that RSQL reserves. */
@Entity
public class Course {
    public enum Level {
        BEGINNER,
        INTERMEDIATE,
        ADVANCED
    }

    @Id
    @GeneratedValue
    public Long id;

    public String title;
    public String summary;
    public Integer seats;
    public BigDecimal fee;
    public boolean online;
    public LocalDate startsOn;
    public Instant updatedAt;

    @Enumerated(EnumType.STRING)
    public Level level;

    @ManyToOne
    public Teacher teacher;

    @ManyToMany
    public Set<Topic> topics = new HashSet<>();

    @OneToMany(cascade = CascadeType.PERSIST)
    @JoinColumn
    public List<Lesson> lessons = new ArrayList<>();

    @Entity(name = "Teacher")
    public static class Teacher {
        @Id
        @GeneratedValue
        public Long id;

        public String name;
        public Integer hiredIn;
    }

    @Entity(name = "Topic")
    public static class Topic {
        @Id
        @GeneratedValue
        public Long id;

        public String label;
    }

    @Entity(name = "Lesson")
    public static class Lesson {
        @Id
        @GeneratedValue
        public Long id;

        public String room;
        public int minutes;
    }
}
