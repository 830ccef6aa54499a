package dev.filterable.builds.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.filterable.Filterable;

/** Has the oddest names that the processor accepts. */
@Filterable
public record Spelling(
        @JsonProperty("_id") int underscored,
        @JsonProperty("first-name") int hyphenated,
        @JsonProperty("CPUs") int capitalized,
        @JsonProperty("größe") int accented,
        @JsonProperty("null") int nothing,
        @JsonProperty("int") int integer,
        int and,
        int in,
        int range,
        int exact,
        Spelling next) {}
