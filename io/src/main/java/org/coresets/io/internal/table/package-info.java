/** What all formats share: the columns, the blocks of rows, and the seam that a format fills. */
@NullMarked
package org.coresets.io.internal.table;

import org.jspecify.annotations.NullMarked;
