package dev.filterable;

/** The query language of a real product, with its ordering, paging, list envelope and error body. */
public enum Dialect {
    /** AWX and Ansible Tower: {@code name__icontains=core&or__status=active}. */
    AWX,
    /** Nautobot: {@code name__ic=core&status=active&status=planned}. */
    NAUTOBOT,
    /** ManageIQ: {@code filter[]=name='core%'&filter[]=or cpu_count>4}. */
    MANAGEIQ,
    /** Concrete Datastore: {@code name__icontains=core&status!=active}. */
    CONCRETE,
    /** BlueCat Address Manager: {@code filter=name:contains('core') and cpuCount:gt(4)}. */
    BLUECAT
}
