"""The same filters, with what a vendor must add to django-filter to speak the dialect."""
import re

from django import forms
from django_filters import fields
from django_filters import rest_framework as filters
from rest_framework.exceptions import ValidationError
from rest_framework.filters import OrderingFilter
from rest_framework.pagination import LimitOffsetPagination

from .lookups import TEXT, with_lookups
from .stock import vehicle_filters

RESERVED = {"limit", "offset", "sort"}
TAKE_NULL = {"exact", "iexact"}


def repeatable(single_value_field):
    """A filter class whose repeated values are alternatives, and in which the word null stands for null."""

    class Values(forms.Field):
        widget = forms.SelectMultiple

        def __init__(self, lookup, **options):
            super().__init__(**options)
            self.lookup = lookup

        def to_python(self, texts):
            return [self.read(text) for text in texts or [] if text != ""]

        def read(self, text):
            if text == "null" and self.lookup in TAKE_NULL:
                return None
            if self.lookup.endswith("regex"):
                check_pattern(text)
            return single_value_field.clean(text)

    class Repeatable(filters.MultipleChoiceFilter):
        field_class = Values

        def __init__(self, lookup_expr="exact", **options):
            super().__init__(lookup_expr=lookup_expr, lookup=lookup_expr, **options)
            self.null_value = None  # The field has already decided where the word means null.

    return Repeatable


def check_pattern(pattern):
    try:
        re.compile(pattern)
    except re.error as error:
        raise forms.ValidationError(f"Enter a valid regular expression: {error}.")
    if "(?" in pattern:
        raise forms.ValidationError("PostgreSQL does not read Python's extensions.")


class Boolean(forms.Field):
    def to_python(self, text):
        if text.lower() not in ("true", "1", "false", "0"):
            raise forms.ValidationError("Enter true or false.")
        return text.lower() in ("true", "1")


class StrictBackend(filters.DjangoFilterBackend):
    def filter_queryset(self, request, queryset, view):
        unknown = set(request.query_params) - set(view.filterset_class.base_filters) - RESERVED
        if unknown:
            raise ValidationError({name: ["Unknown filter field"] for name in sorted(unknown)})
        with_nul = [name for name, values in request.query_params.lists() if "\0" in "".join(values)]
        if with_nul:
            raise ValidationError({name: ["Null characters are not allowed."] for name in with_nul})
        return super().filter_queryset(request, queryset, view)


class OrderingWithTieBreak(OrderingFilter):
    def get_ordering(self, request, queryset, view):
        return [*(super().get_ordering(request, queryset, view) or []), "id"]


class Pagination(LimitOffsetPagination):
    max_limit = 1000


BACKENDS = [StrictBackend, OrderingWithTieBreak]

Text = repeatable(forms.CharField(strip=False))

VEHICLE = vehicle_filters(
    Text,
    repeatable(forms.DecimalField()),
    repeatable(forms.IntegerField(min_value=-(2**63), max_value=2**63 - 1)),
    repeatable(forms.DateField()),
    repeatable(fields.IsoDateTimeField()),
    repeatable(Boolean()),
)
NAMED = {**with_lookups("name", TEXT, Text), **with_lookups("slug", TEXT, Text)}
