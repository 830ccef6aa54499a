"""Made-up rows, the same on every start."""
import random
import uuid
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal

from .models import Depot, Tag, Vehicle

WORDS = ["Van", "van", "Tipper", "Crane 9", "crane 10", "Édith", "édith", "50% load", "a_b", "axb", "R&D", "O'Neil"]


def create():
    chance = random.Random(1)

    def key():
        return uuid.UUID(int=chance.getrandbits(128), version=4)

    def or_null(value):
        return None if chance.random() < 0.2 else value

    def named(model, names):
        return [model.objects.create(id=key(), name=name, slug=name.lower().replace(" ", "-")) for name in names]

    depots = named(Depot, ["North Yard", "South Yard", "Harbour", "Airfield"])
    tags = named(Tag, ["Night Shift", "Chilled", "Hazard", "Spare"])
    for number in range(60):
        vehicle = Vehicle.objects.create(
            id=key(),
            name=f"{chance.choice(WORDS)} {chance.choice(WORDS)}",
            plate=or_null(f"{chance.choice(['AB', 'ab', 'Xy'])}-{number}"),
            notes=chance.choice(["", "", "dent, left door", "two\nlines", "back\\slash"]),
            fuel=chance.choice(["diesel", "petrol", "battery"]),
            seats=or_null(chance.randrange(14)),
            tonnes=or_null(Decimal(chance.randrange(4000)) / 100),
            leased=chance.random() < 0.4,
            bought=or_null(date(2021, 1, 1) + timedelta(days=chance.randrange(90))),
            last_seen=datetime(2024, 3, 1, tzinfo=timezone.utc) + timedelta(microseconds=chance.randrange(10**12)),
            home_depot=or_null(chance.choice(depots)),
        )
        vehicle.tags.set(chance.sample(tags, chance.randrange(4)))
