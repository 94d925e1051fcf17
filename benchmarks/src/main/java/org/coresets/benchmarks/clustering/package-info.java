/** Hard clustering beyond k-means, against the same solvers on all rows. */
@NullMarked
package org.coresets.benchmarks.clustering;

import org.jspecify.annotations.NullMarked;
