"""The peer of `umibranch model` in benchmark/run: the paper's experiment, vectorised over copies.

Usage: model_numpy.py CYCLES R1,R2,R3,R4,R COPIES
"""

import sys

import numpy as np

cycles, copies = int(sys.argv[1]), int(sys.argv[3])
r1, r2, r3, r4, r = map(float, sys.argv[2].split(","))
random = np.random.default_rng(1)

t1, t4 = np.zeros((2, copies), dtype=np.int64)
t2_by_size, t3_by_size = np.zeros((2, cycles, copies), dtype=np.int64)
for done in range(cycles):
    new_t3 = random.binomial(t1, r3) + random.binomial(t4, r)
    for by_size, smallest, rate in ((t2_by_size, 0, r4), (t3_by_size, 1, r)):
        for size in reversed(range(smallest, done)):
            grown = random.binomial(by_size[size], rate)
            by_size[size] -= grown
            by_size[size + 1] += grown
            t4 += grown
    t3_by_size[1] += new_t3
    t1 += random.random(copies) < r1
    t2_by_size[0] += random.random(copies) < r2

counts = (t2_by_size + t3_by_size)[1:]
totals = counts.sum(axis=0)
shares = counts[:, totals > 0] / totals[totals > 0]
print("m,simulated_share,simulated_sd")
for m, share in enumerate(shares, start=1):
    print(f"{m},{share.mean()},{share.std(ddof=1)}")
