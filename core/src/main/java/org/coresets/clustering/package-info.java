/** Hard clustering beyond k-means: k-median, Bregman divergences, k-center, DP-means, one ball. */
@NullMarked
package org.coresets.clustering;

import org.jspecify.annotations.NullMarked;
