/**
 * Reads and writes tables. {@link org.coresets.io.DataFiles} reads or summarises files, and {@link
 * org.coresets.io.Table} holds rows in memory and writes them.
 */
@NullMarked
package org.coresets.io;

import org.jspecify.annotations.NullMarked;
