/** Filterable's annotations, schema, filter tree, dialects and in-memory back end. */
module dev.filterable {
    requires transitive inet.ipaddr;
    requires static transitive org.jspecify;
    requires re2j;
    requires java.sql;

    exports dev.filterable;
    exports dev.filterable.annotation;
    exports dev.filterable.dialect;
    exports dev.filterable.field;
    exports dev.filterable.rest;
    exports dev.filterable.internal.url to
            dev.filterable.web;
    exports dev.filterable.internal.regex to
            dev.filterable.jpa;
    exports dev.filterable.internal.util to
            dev.filterable.jpa,
            dev.filterable.processor,
            dev.filterable.web;


    uses dev.filterable.QueryDialect;
}
