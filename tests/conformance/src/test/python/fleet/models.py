import uuid

from django.db import models


class Keyed(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)

    class Meta:
        abstract = True
        ordering = ["id"]


class Depot(Keyed):
    name = models.CharField(max_length=60)
    slug = models.SlugField(unique=True)


class Tag(Keyed):
    name = models.CharField(max_length=60)
    slug = models.SlugField(unique=True)


class Vehicle(Keyed):
    name = models.CharField(max_length=60)
    plate = models.CharField(max_length=20, null=True)
    notes = models.TextField(blank=True)
    fuel = models.CharField(max_length=10, choices=[(fuel, fuel.title()) for fuel in ("diesel", "petrol", "battery")])
    seats = models.IntegerField(null=True)
    tonnes = models.DecimalField(max_digits=6, decimal_places=2, null=True)
    leased = models.BooleanField()
    bought = models.DateField(null=True)
    last_seen = models.DateTimeField()
    home_depot = models.ForeignKey(Depot, null=True, on_delete=models.PROTECT)
    tags = models.ManyToManyField(Tag)
