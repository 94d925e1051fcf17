/** The size that an epsilon reaches, the price of measuring, and the trade-off with more data. */
@NullMarked
package org.coresets.benchmarks.quality;

import org.jspecify.annotations.NullMarked;
