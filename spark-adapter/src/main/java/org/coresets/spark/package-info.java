/** Coresets of Spark DataFrames. Start at {@link org.coresets.spark.CoresetSampler}. */
@NullMarked
package org.coresets.spark;

import org.jspecify.annotations.NullMarked;
