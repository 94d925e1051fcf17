/** Checks, views and passes over rows that several learning problems share. */
@NullMarked
package org.coresets.internal.rows;

import org.jspecify.annotations.NullMarked;
