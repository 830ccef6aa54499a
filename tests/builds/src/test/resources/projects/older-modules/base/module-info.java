module base {
    requires transitive jakarta.persistence;

    exports base.open;
    exports base.closed;

    opens base.open to bank;
}
