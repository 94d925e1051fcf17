/** Readers of the formats other than ARFF, CSV and Parquet. */
@NullMarked
package org.coresets.io.internal.formats;

import org.jspecify.annotations.NullMarked;
