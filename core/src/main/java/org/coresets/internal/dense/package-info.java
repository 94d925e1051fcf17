/** Arithmetic on dense vectors. */
@NullMarked
package org.coresets.internal.dense;

import org.jspecify.annotations.NullMarked;
