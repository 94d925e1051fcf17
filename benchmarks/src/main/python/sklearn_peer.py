"""Times scikit-learn's KMeans, one start, on sparse rows. Arguments: rows file, k, seeds.

The file is big-endian: rows and columns, each row's length, and each entry's column and value.
Prints the seconds and the cost of each seed on a line.
"""
import sys
import time

import numpy
from scipy.sparse import csr_matrix
from sklearn.cluster import KMeans

rows_file, k, seeds = sys.argv[1:]
with open(rows_file, "rb") as file:
    shape = tuple(numpy.fromfile(file, ">i4", 2))
    starts = numpy.append(0, numpy.fromfile(file, ">i4", shape[0]).cumsum())
    entries = numpy.fromfile(file, [("column", ">i4"), ("value", ">f8")])
rows = csr_matrix((entries["value"].astype("f8"), entries["column"].astype("i4"), starts), shape)
for seed in range(1, int(seeds) + 1):
    start = time.perf_counter()
    cost = KMeans(int(k), n_init=1, random_state=seed).fit(rows).inertia_
    print(time.perf_counter() - start, cost)
