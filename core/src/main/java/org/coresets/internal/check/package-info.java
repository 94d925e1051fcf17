/** Argument checks with uniform messages. */
@NullMarked
package org.coresets.internal.check;

import org.jspecify.annotations.NullMarked;
