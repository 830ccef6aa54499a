/** A list endpoint that needs no web framework. */
module dev.filterable.web {
    requires transitive dev.filterable;

    exports dev.filterable.web;
}
