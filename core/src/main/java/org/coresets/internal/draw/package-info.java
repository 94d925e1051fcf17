/** Random draws of row numbers. */
@NullMarked
package org.coresets.internal.draw;

import org.jspecify.annotations.NullMarked;
