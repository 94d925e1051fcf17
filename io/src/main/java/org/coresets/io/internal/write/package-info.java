/** Writes tables, and never leaves a partial file. */
@NullMarked
package org.coresets.io.internal.write;

import org.jspecify.annotations.NullMarked;
