/** Weka's instances as the core's rows, and back. */
@NullMarked
package org.coresets.weka.internal.rows;

import org.jspecify.annotations.NullMarked;
