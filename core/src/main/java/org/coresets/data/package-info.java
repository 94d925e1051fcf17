/** Weighted rows, dense or sparse, as views over the caller's data. */
@NullMarked
package org.coresets.data;

import org.jspecify.annotations.NullMarked;
