/** Quality and speed of CoresetEM. */
@NullMarked
package org.coresets.benchmarks.mixture;

import org.jspecify.annotations.NullMarked;
