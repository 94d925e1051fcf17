/** k-means on sparse rows, in memory that grows with their entries and not with their columns. */
@NullMarked
package org.coresets.internal.sparse;

import org.jspecify.annotations.NullMarked;
