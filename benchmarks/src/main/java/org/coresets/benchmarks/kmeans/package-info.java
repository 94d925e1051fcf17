/** Benchmarks of k-means. */
@NullMarked
package org.coresets.benchmarks.kmeans;

import org.jspecify.annotations.NullMarked;
