"""Two APIs over the same rows: /stock/api/ and /careful/api/."""
from django.urls import include, path
from django_filters import rest_framework as filters
from rest_framework import routers, serializers, viewsets
from rest_framework.renderers import JSONOpenAPIRenderer
from rest_framework.schemas import get_schema_view

from . import careful, stock
from .models import Depot, Tag, Vehicle


def list_view(model, declared_filters, variant):
    meta = type("Meta", (), {"model": model, "fields": "__all__", "depth": 1})
    members = {
        "queryset": model.objects.prefetch_related(*(["home_depot", "tags"] if model is Vehicle else [])),
        "serializer_class": type(f"{model.__name__}Serializer", (serializers.ModelSerializer,), {"Meta": meta}),
        "filterset_class": type(f"{model.__name__}Filters", (filters.FilterSet,), dict(declared_filters)),
        "filter_backends": variant.BACKENDS,
        "pagination_class": variant.Pagination,
        "ordering_fields": [field.name for field in model._meta.fields],
    }
    return type(f"{model.__name__}View", (viewsets.ReadOnlyModelViewSet,), members)


def api(name, variant):
    router = routers.DefaultRouter()
    router.include_format_suffixes = False
    router.register("vehicles", list_view(Vehicle, variant.VEHICLE, variant))
    router.register("depots", list_view(Depot, variant.NAMED, variant))
    router.register("tags", list_view(Tag, variant.NAMED, variant))
    lists = [path(f"{name}/api/", include((router.urls, name)))]
    document = get_schema_view(title="Fleet", patterns=lists, renderer_classes=[JSONOpenAPIRenderer])
    return [path(f"{name}/api/schema/", document), *lists]


urlpatterns = api("stock", stock) + api("careful", careful)
