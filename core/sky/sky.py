"""The sky of a day, in a form that can be added up over days and carried between places."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any, Callable, NamedTuple, Union

import numpy as np

from ..base.arrays import Floats, Integers, cached, ratio
from ..models.sky_parts import Part, Parts
from ..sun.shadows.profile import STEPS, Blend, blended

BEAM, DHI, GHI = "beam", "dhi", "ghi"
Profiles = dict[Union[Part, str], Floats]
Change = Callable[[Floats], Floats]


class Thinning(NamedTuple):
    """What thinner air takes from each part of the diffuse and gives to the beam, in proportion."""

    bhi: Floats
    parts: Parts

    def map(self, change: Change) -> Thinning:
        return Thinning(change(self.bhi), {part: change(v) for part, v in self.parts.items()})

    @staticmethod
    def joined(several: Sequence[Any], join: Callable[[list[Floats]], Floats]) -> Thinning:
        parts = {part: join([one.parts[part] for one in several]) for part in several[0].parts}
        return Thinning(join([one.bhi for one in several]), parts)


@dataclass(frozen=True)
class Sky:
    """Daily mean W/m² on open, horizontal ground. For several days, the sum of their means."""

    bhi: Floats
    dhi: Floats
    extraterrestrial: Floats
    parts: Parts
    #: The beam and the parts around the sun through the day, along a last axis; for hour windows,
    #: the other parts, `DHI` and `GHI` too. Only their shapes and proportions matter.
    profiles: Profiles = field(default_factory=dict)
    rows: Blend = ()  #: which profiles each cell takes
    upwelling: Floats | None = None  #: `ghi` times a measured albedo
    moisture: Floats | None = None  #: `bhi` times a measured vapour pressure
    thinning: Thinning | None = None  #: of a station's sky

    @cached
    def ghi(self) -> Floats:
        return self.bhi + self.dhi

    def map(self, change: Change) -> Sky:
        """Change every amount."""
        return replace(
            self,
            bhi=change(self.bhi),
            dhi=change(self.dhi),
            extraterrestrial=change(self.extraterrestrial),
            parts={part: change(value) for part, value in self.parts.items()},
            upwelling=None if self.upwelling is None else change(self.upwelling),
            moisture=None if self.moisture is None else change(self.moisture),
            thinning=self.thinning and self.thinning.map(change),
        )

    def pooled(self, days: Integers, shares: Floats) -> Sky:
        """From (origins, days) to a weighted sum over some of the days."""
        shares = shares.astype(np.float32)
        profiles: Profiles = {
            key: shares @ profile[:, days] for key, profile in self.profiles.items()
        }
        return replace(self.map(lambda values: values[:, days] @ shares), profiles=profiles)

    def summed_by_origin(self, shares: Floats) -> Sky:
        """From the days of each origin in turn to their weighted sum, with its own profiles."""
        shares = shares.astype(np.float32)
        rows = [(row, np.reshape(weight, (-1, 1)).astype(np.float32)) for row, weight in self.rows]
        profiles: Profiles = {}
        for key, table in self.profiles.items():
            by_day = reduce(np.add, (weight * table[row] for row, weight in rows))
            profiles[key] = shares @ by_day.reshape(-1, len(shares), STEPS)
        summed = self.map(lambda values: values.reshape(-1, len(shares)) @ shares)
        return replace(summed, profiles=profiles).own_rows()

    def of_origins(self, origins: Integers) -> Sky:
        """Of a sky whose origins have their own profiles."""
        profiles = {key: profile[origins] for key, profile in self.profiles.items()}
        return replace(self.map(lambda values: values[origins]), profiles=profiles).own_rows()

    def times(self, factor: float) -> Sky:
        return self if factor == 1 else self.map(lambda values: values * factor)

    def in_float32(self) -> Sky:
        return self.map(lambda values: values.astype(np.float32))

    def carried(self, origins: Blend) -> Sky:
        """From the origins along the first axis to the receivers that blend them."""
        return replace(self.map(lambda values: blended(values, origins)), rows=origins)

    def blended(self, amounts: Blend, shapes: Blend) -> Sky:
        """As `carried`, from origins that have `rows` already. The profiles follow `shapes`."""
        rows = [
            (np.take(row, origin), weight * np.take(own, origin) if np.ndim(own) else weight)
            for origin, weight in (shapes if self.profiles else ())
            for row, own in self.rows
        ]
        return replace(self.carried(amounts), rows=rows)

    def thinned(self, origins: Blend, thinning: Thinning) -> Sky:
        """With some of the diffuse turned into beam: `thinning` at its origins, blended."""
        moved = thinning.map(lambda values: blended(values, origins))
        bhi = self.bhi + moved.bhi
        return replace(
            self,
            bhi=bhi,
            dhi=self.dhi - moved.bhi,
            parts={part: value - moved.parts[part] for part, value in self.parts.items()},
            moisture=None if self.moisture is None else self.moisture * ratio(bhi, self.bhi),
        )

    def own_rows(self) -> Sky:
        """For a sky whose origins are the cells themselves."""
        return replace(self, rows=[(np.arange(np.size(self.bhi)), 1.0)])

    @staticmethod
    def joined(skies: Sequence[Sky], join: Callable[[list[Floats]], Floats] = np.stack) -> Sky:
        """Several skies as the origins of one."""
        first = skies[0]

        def of(name: str) -> Any:
            values = [getattr(sky, name) for sky in skies]
            return None if values[0] is None else join(values)

        return Sky(
            of("bhi"),
            of("dhi"),
            of("extraterrestrial"),
            {part: join([sky.parts[part] for sky in skies]) for part in first.parts},
            {key: join([sky.profiles[key] for sky in skies]) for key in first.profiles},
            upwelling=of("upwelling"),
            moisture=of("moisture"),
            thinning=first.thinning and Thinning.joined([sky.thinning for sky in skies], join),
        )
