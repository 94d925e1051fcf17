/** Summaries for k-means, and a k-means solver that honours weights. */
@NullMarked
package org.coresets.kmeans;

import org.jspecify.annotations.NullMarked;
