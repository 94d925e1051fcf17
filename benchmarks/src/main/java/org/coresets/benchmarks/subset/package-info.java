/** Learners on grown subsets, beside uniform and class-balanced samples. */
@NullMarked
package org.coresets.benchmarks.subset;

import org.jspecify.annotations.NullMarked;
