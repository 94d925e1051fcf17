/** Least squares, PCA, NMF and projective clustering. */
@NullMarked
package org.coresets.benchmarks.linear;

import org.jspecify.annotations.NullMarked;
