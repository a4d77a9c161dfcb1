"""NumPy's side of sampling.ts: reads a job in JSON, and prints the figures and the processor time of a run."""
import json
import sys
import time

import numpy as np

# How many assemblies are drawn at a time by the ways that work in blocks: few enough to stay in the processor's cache.
BLOCK = 8000


def link_by_link(job, mids, widths):
    """The usual way: the default generator, and one array of doubles for each link."""
    rng, count = np.random.default_rng(job["seed"]), job["count"]
    total = np.zeros(count)
    for mid, width in zip(mids, widths):
        if job["law"] == "uniform":
            total += rng.uniform(mid - width / 2, mid + width / 2, count)
        else:
            total += rng.normal(mid, width / 6, count)
    outside = np.count_nonzero((total < job["min"]) | (total > job["max"])) / count
    return {"mean": total.mean(), "sigma": total.std(), "outside": outside}


def in_blocks(job, mids, deviations):
    """The figures of a run, from a function that gives the deviations from the mean of one block of assemblies."""
    count, centre = job["count"], float(mids.sum())
    assert count % BLOCK == 0
    low, high = job["min"] - centre, job["max"] - centre
    total = squares = failures = 0
    for _ in range(count // BLOCK):
        block = deviations()
        total += float(block.sum())
        squares += float(block @ block)
        failures += np.count_nonzero(block < low) + np.count_nonzero(block > high)
    mean = total / count
    return {"mean": centre + mean, "sigma": (squares / count - mean**2) ** 0.5, "outside": failures / count}


def raw_draws(seed, links):
    """A source of signed 32-bit integers in single precision, a row for each link. A draw of the generator gives two."""
    bits, draws = np.random.SFC64(seed), np.empty((links, BLOCK), np.float32)

    def draw():
        draws[:] = bits.random_raw(draws.size // 2).view(np.int32).reshape(draws.shape)
        return draws

    return draw


def raw_blocks(job, mids, widths):
    draw, steps = raw_draws(job["seed"], len(widths)), (widths / 2**32).astype(np.float32)
    return in_blocks(job, mids, lambda: steps @ draw())


def ziggurat_blocks(job, mids, widths):
    rng, sigmas = np.random.Generator(np.random.SFC64(job["seed"])), widths / 6
    draws = np.empty((len(sigmas), BLOCK))
    return in_blocks(job, mids, lambda: sigmas @ rng.standard_normal(out=draws))


def box_muller_blocks(job, mids, widths):
    """A radius and an angle give two normal draws, which serve the same link in the two halves of a block."""
    draw, sigmas = raw_draws(job["seed"], len(widths)), (widths / 6 * 2**0.5).astype(np.float32)
    links, half = len(sigmas), BLOCK // 2
    waves, block = np.empty((links, half), np.float32), np.empty(BLOCK, np.float32)

    def deviations():
        radii, angles = draw().reshape(2, links, half)
        np.abs(radii, out=radii)
        radii += 0.5
        np.divide(np.float32(2**31), radii, out=radii)
        np.sqrt(np.log(radii, out=radii), out=radii)
        angles *= np.float32(np.pi / 2**31)
        for wave, part in ((np.cos, block[:half]), (np.sin, block[half:])):
            np.multiply(wave(angles, out=waves), radii, out=waves)
            np.matmul(sigmas, waves, out=part)
        return block

    return in_blocks(job, mids, deviations)


WAYS = {
    "link by link": link_by_link,
    "raw 32-bit draws in blocks": raw_blocks,
    "standard_normal in blocks": ziggurat_blocks,
    "Box-Muller in blocks": box_muller_blocks,
}


def run(job, seed):
    return WAYS[job["way"]]({**job, "seed": seed}, np.array(job["mids"]), np.array(job["widths"]))


job = json.loads(sys.argv[1])
# A first run, which is not timed, fills the caches.
run(job, 0)
start = time.process_time()
runs = [run(job, seed) for seed in job["seeds"]]
print(json.dumps({"runs": runs, "milliseconds": (time.process_time() - start) * 1000 / len(runs)}))
