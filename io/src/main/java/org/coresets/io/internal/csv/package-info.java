/** Reads CSV, TSV and their relatives. */
@NullMarked
package org.coresets.io.internal.csv;

import org.jspecify.annotations.NullMarked;
