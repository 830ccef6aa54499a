/** The RSQL dialect for Filterable. */
module dev.filterable.rsql {
    requires transitive dev.filterable;

    exports dev.filterable.rsql;

    provides dev.filterable.QueryDialect with
            dev.filterable.rsql.RsqlDialect;
}
