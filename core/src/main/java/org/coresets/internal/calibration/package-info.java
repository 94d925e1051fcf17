/** Adjusts the weights of a sample until chosen sums match those of the data. */
@NullMarked
package org.coresets.internal.calibration;

import org.jspecify.annotations.NullMarked;
