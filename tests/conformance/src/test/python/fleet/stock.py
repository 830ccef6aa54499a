"""The filters as django-filter's own classes give them, with the faults that follow from their defaults."""
from django_filters import rest_framework as filters
from rest_framework.filters import OrderingFilter
from rest_framework.pagination import LimitOffsetPagination

from .lookups import EQUALITY, ORDERED, TEXT, with_lookups
from .models import Depot, Tag, Vehicle

Pagination = LimitOffsetPagination
BACKENDS = [filters.DjangoFilterBackend, OrderingFilter]


def vehicle_filters(text, number, integer, day, instant, boolean):
    by_slug = {"to_field_name": "slug", "null_label": "None"}
    related = filters.ModelMultipleChoiceFilter
    return {
        **with_lookups("name", TEXT, text),
        **with_lookups("plate", TEXT, text),
        **with_lookups("notes", TEXT, text),
        **with_lookups("fuel", EQUALITY, filters.MultipleChoiceFilter, choices=Vehicle.fuel.field.choices),
        **with_lookups("seats", ORDERED, integer),
        **with_lookups("tonnes", ORDERED, number),
        **with_lookups("bought", ORDERED, day),
        **with_lookups("last_seen", ORDERED, instant),
        **with_lookups("depot", EQUALITY, related, field_name="home_depot__slug", queryset=Depot.objects, **by_slug),
        **with_lookups("depot_id", EQUALITY, related, field_name="home_depot", queryset=Depot.objects, null_label="None"),
        "tag": related(field_name="tags__slug", queryset=Tag.objects, conjoined=True, **by_slug),
        "tag__n": related(field_name="tags__slug", queryset=Tag.objects, exclude=True, **by_slug),
        "leased": boolean(),
    }


VEHICLE = vehicle_filters(
    filters.CharFilter,
    filters.NumberFilter,
    filters.NumberFilter,
    filters.DateFilter,
    filters.IsoDateTimeFilter,
    filters.BooleanFilter,
)
NAMED = {**with_lookups("name", TEXT, filters.CharFilter), **with_lookups("slug", TEXT, filters.CharFilter)}
