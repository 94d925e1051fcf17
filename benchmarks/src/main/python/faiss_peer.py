"""Times faiss on a file of float32 rows. Arguments: task, rows file, columns, centres file, k.

"train" writes k centres after 25 iterations; "assign" finds each row's nearest of the given ones.
Prints the seconds taken.
"""
import sys
import time

import faiss
import numpy

task, rows_file, columns, centres_file, k = sys.argv[1:]
rows = numpy.fromfile(rows_file, "<f4").reshape(-1, int(columns))
if task == "train":
    start = time.perf_counter()
    learner = faiss.Kmeans(int(columns), int(k), niter=25)
    learner.train(rows)
    seconds = time.perf_counter() - start
    learner.centroids.astype("<f4").tofile(centres_file)
else:
    index = faiss.IndexFlatL2(int(columns))
    index.add(numpy.fromfile(centres_file, "<f4").reshape(int(k), -1))
    times = []
    for _ in range(3):
        start = time.perf_counter()
        index.search(rows, 1)
        times.append(time.perf_counter() - start)
    seconds = sorted(times)[1]
print(seconds)
