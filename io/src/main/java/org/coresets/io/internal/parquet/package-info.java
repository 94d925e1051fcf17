/** Parquet, in and out, without Hadoop. */
@NullMarked
package org.coresets.io.internal.parquet;

import org.jspecify.annotations.NullMarked;
