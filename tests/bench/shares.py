"""The Brass share simulation in float32 NumPy: a yardstick for speed, and an independent check.

Usage: shares.py FOLDER PATHS YEARS REPEATS, where FOLDER holds counts.csv and tree.csv from yardsticks.mjs.
Prints the shortest time in milliseconds, then the 10%, 50% and 90% quantiles of each position's last year.

Tuned as follows: float32 throughout, the fastest bit generator, paths along the contiguous axis, buffers
that are reused and stay in cache, no temporaries, and the fixed first fraction folded into the weights.
"""
import sys
import time

import numpy as np

folder, paths, years, repeats = sys.argv[1], *map(int, sys.argv[2:])
tree = np.loadtxt(f"{folder}/tree.csv", delimiter=",")  # [fraction][position]: 1 of, -1 against
counts = np.loadtxt(f"{folder}/counts.csv", delimiter=",").reshape(-1, 2, 20, tree.shape[1])
adults, children = counts[:, :, 3:], counts[-1, :, :3].sum((0, 1))
f32 = np.float32


def logits_of(split):
    return np.log((adults[..., split > 0].sum(-1) + 0.5) / (adults[..., split < 0].sum(-1) + 0.5))


def mean_correlation(a, b):
    return np.mean((a * b).sum(0) / np.sqrt((a * a).sum(0) * (b * b).sum(0)))


def fit(split):
    logits = logits_of(split)
    standard, changes = logits.mean(0), np.diff(logits, axis=0)
    design = np.stack([np.ones_like(standard), standard], -1)
    rows = np.tile(design.reshape(-1, 2), (len(changes), 1))
    coefficients = np.linalg.lstsq(rows, changes.ravel(), rcond=None)[0]
    residuals = changes - design @ coefficients
    variance = (residuals**2).sum() / (residuals.size - 2)
    loadings = design @ np.linalg.cholesky(variance * np.linalg.inv(rows.T @ rows))
    by_age = mean_correlation(residuals[..., 1:], residuals[..., :-1])
    by_sex = mean_correlation(residuals[:, 0], residuals[:, 1])
    return logits[-1], design @ coefficients, loadings, np.sqrt(variance), by_age, by_sex


fits = [fit(split) for split in tree[1:]]
# Arrays are [age][sex][path] from here on.
population = adults[-1].sum(-1).T
child_share = 1 / (1 + np.exp(-logits_of(tree[0])[-1].T))
grown = (population * (1 - child_share)).astype(f32)[..., None]
sides = [(np.flatnonzero(split > 0)[0], np.flatnonzero(split < 0)[0]) for split in tree[1:]]


def simulate():
    random = np.random.Generator(np.random.SFC64(1))
    shape = (17, 2, paths)
    logits, drifts = [], []
    for start, drift, loadings, *_ in fits:
        logits.append(np.broadcast_to(start.T.astype(f32)[..., None], shape).copy())
        errors = loadings.transpose(1, 0, 2).astype(f32) @ random.standard_normal((2, paths), f32)
        drifts.append(errors + drift.T.astype(f32)[..., None])
    noise, odds, row = np.empty(shape, f32), np.empty(shape, f32), np.empty(shape[1:], f32)
    persons = np.empty((tree.shape[1], *shape), f32)
    totals = np.zeros((years, tree.shape[1], paths), f32)
    for year in range(years):
        persons[min(sides[0])] = grown
        for (*_, sd, by_age, by_sex), logit, drift, (of, against) in zip(fits, logits, drifts, sides):
            random.standard_normal(dtype=f32, out=noise)
            noise[0] *= f32(sd)
            noise[1:] *= f32(sd * np.sqrt(1 - by_age**2))
            for age in range(1, 17):
                noise[age] += np.multiply(noise[age - 1], f32(by_age), out=row)
            noise[:, 1] *= f32(np.sqrt(1 - by_sex**2))
            noise[:, 1] += np.multiply(noise[:, 0], f32(by_sex), out=odds[:, 0])
            logit += noise
            logit += drift
            np.exp(logit, out=odds)
            np.divide(persons[min(of, against)], np.add(odds, f32(1), out=noise), out=persons[against])
            np.multiply(persons[against], odds, out=persons[of])
        np.add.reduce(persons[1:].reshape(-1, 34, paths), axis=1, out=totals[year, 1:])
    return totals


fastest = np.inf
for _ in range(repeats):
    started = time.perf_counter()
    totals = simulate()
    fastest = min(fastest, time.perf_counter() - started)
totals[:, 0] = (population * child_share).sum()
print(1000 * fastest, *np.quantile(totals[-1] + children[:, None], [0.1, 0.5, 0.9], axis=1).T.ravel())
