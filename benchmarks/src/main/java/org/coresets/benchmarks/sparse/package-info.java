/** k-means on sparse rows and by cosine, and projective clustering on wide rows. */
@NullMarked
package org.coresets.benchmarks.sparse;

import org.jspecify.annotations.NullMarked;
