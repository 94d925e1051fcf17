/** Summaries that cut the rows into parts around rough centres, and draw from each part. */
@NullMarked
package org.coresets.internal.partition;

import org.jspecify.annotations.NullMarked;
