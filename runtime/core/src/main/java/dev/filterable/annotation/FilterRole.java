package dev.filterable.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a role for AWX's {@code role_level}. The method is static, takes the caller's name and returns the
 * {@code Filter} of the rows on which that caller holds the role.
 */
@Documented
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.CLASS)
public @interface FilterRole {
    /** The role's name, such as {@code admin_role}. */
    String value();
}
