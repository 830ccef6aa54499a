package dev.filterable.rsqljpa;

import io.github.perplexhub.rsql.RSQLJPASupport;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.util.Map;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The same courses, from a team that has worked around every fault of rsql-jpa but its wildcards. */
@RestController
class RepairedCourses {
    private static final Map<String, JoinType> LEFT_JOINS =
            Map.of("Course.teacher", JoinType.LEFT, "Course.topics", JoinType.LEFT);

    private final RsqlJpaServer.Courses courses;

    RepairedCourses(RsqlJpaServer.Courses courses) {
        this.courses = courses;
    }

    @GetMapping("/repaired/courses")
    Page<Course> list(@RequestParam(required = false) String filter, Pageable pageable) {
        Sort withTieBreak = pageable.getSort().and(Sort.by("id"));
        return courses.findAll(
                eachRowOnce(RSQLJPASupport.toSpecification(filter, null, LEFT_JOINS)),
                PageRequest.of(pageable.getPageNumber(), pageable.getPageSize(), withTieBreak));
    }

    private static Specification<Course> eachRowOnce(Specification<Course> filter) {
        return (root, query, builder) -> {
            Subquery<Long> ids = query.subquery(Long.class);
            Root<Course> match = ids.from(Course.class);
            Predicate condition = filter.toPredicate(match, query, builder);
            return condition == null
                    ? null
                    : root.get("id").in(ids.select(match.get("id")).where(condition));
        };
    }

    @ExceptionHandler
    ProblemDetail refuse(RuntimeException e) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, e.toString());
    }
}
