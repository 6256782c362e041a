"""Solid crowns on level ground, and an exact test of a ray against them. None is the engine's."""

from typing import NamedTuple

import numpy as np

from .ray_march import asce_sun, sun_path


class Tree(NamedTuple):
    """Its crown is an upright cylinder, in metres."""

    east: float
    north: float
    radius: float
    height: float


def canopy(trees, east, north):
    heights = np.zeros(east.shape)
    for tree in trees:
        inside = np.hypot(east - tree.east, north - tree.north) < tree.radius
        heights = np.maximum(heights, inside * tree.height)
    return heights


def park(seed, count, size):
    random = np.random.default_rng(seed)
    places = random.uniform(-size / 2, size / 2, (count, 2))
    return [Tree(*at, random.uniform(2.5, 6), random.uniform(8, 20)) for at in places]


def hidden(trees, base, east, north, towards, eye=0.0):
    """Whether a crown lies in a direction from each place, which are flat arrays."""
    x, y, radius, height = np.array(trees).T[..., None]
    level = np.hypot(*towards[:2])
    along = ((x - east) * towards[0] + (y - north) * towards[1]) / level
    half_chord2 = radius**2 - (x - east) ** 2 - (y - north) ** 2 + along**2
    half_chord, rise = np.sqrt(np.maximum(half_chord2, 0)), towards[2] / level
    enters = np.maximum(np.maximum(along - half_chord, 0), (base * height - eye) / rise)
    return (enters < np.minimum(along + half_chord, (height - eye) / rise)).any(axis=0)


def shaded_day(trees, base, east, north, latitude, date, eye=0.0, minutes=5):
    """At each place, the shares of the sun's hours and of its beam that the crowns hide."""
    path = np.transpose(sun_path(np.radians(latitude), asce_sun(date)[0]))
    suns = [sun for sun in path[2 * minutes :: 4 * minutes] if sun[2] > 0]
    shade = np.array([hidden(trees, base, east, north, sun, eye) for sun in suns])
    return shade.mean(axis=0), np.average(shade, axis=0, weights=np.array(suns)[:, 2])


def hidden_sky(trees, base, east, north, eye=0.0, rays=400):
    """The share of an even sky's light. The rays are a sunflower's seeds, lifted to the dome."""
    radius, turn = np.sqrt((np.arange(rays) + 0.5) / rays), np.arange(rays) * 2.399963
    each = np.transpose([radius * np.sin(turn), radius * np.cos(turn), np.sqrt(1 - radius**2)])
    return np.mean([hidden(trees, base, east, north, one, eye) for one in each], axis=0)


def marched_day(heights, cell, base, latitude, date, places=1500, minutes=10):
    """The shares of the sun's hours and of its beam that a raster of solid columns hides, as a
    mean over its cells.
    """
    path = np.transpose(sun_path(np.radians(latitude), asce_sun(date)[0]))
    suns = [sun for sun in path[2 * minutes :: 4 * minutes] if sun[2] > 0]
    row, column = np.random.default_rng(0).uniform(0, heights.shape, (places, 2)).T[..., None]
    padded, shade = np.pad(heights, 1), []
    for east, north, up in suns:
        farthest = min(heights.max() / up / cell, 1.5 * max(heights.shape))
        along = np.arange(0.01, farthest, 0.2)
        down = np.clip(row - along * north + 1, 0, len(padded) - 1).astype(int)
        across = np.clip(column + along * east + 1, 0, padded.shape[1] - 1).astype(int)
        tree, ray = padded[down, across], along * up * cell
        shade.append(((ray < tree) & (ray > base * tree)).any(axis=1).mean())
    return np.mean(shade), np.average(shade, weights=np.array(suns)[:, 2])
