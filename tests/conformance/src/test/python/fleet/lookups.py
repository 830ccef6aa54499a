"""Nautobot's names for Django's lookups. A name that starts with n excludes the rows that the lookup finds."""

EQUALITY = {"": "exact", "n": "exact"}
ORDERED = {**EQUALITY, "lt": "lt", "lte": "lte", "gt": "gt", "gte": "gte"}
TEXT_MATCHES = {"ie": "iexact", "ic": "icontains", "isw": "istartswith", "iew": "iendswith", "re": "regex", "ire": "iregex"}
TEXT = {**EQUALITY, **TEXT_MATCHES, **{"n" + name: lookup for name, lookup in TEXT_MATCHES.items()}}


def with_lookups(name, lookups, filter_class, **options):
    """One filter for each lookup, by its parameter's name."""
    options.setdefault("field_name", name)
    return {
        f"{name}__{suffix}" if suffix else name: filter_class(lookup_expr=lookup, exclude=suffix.startswith("n"), **options)
        for suffix, lookup in lookups.items()
    }
