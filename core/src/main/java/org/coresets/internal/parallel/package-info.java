/** Parallel loops whose results do not depend on the thread count. */
@NullMarked
package org.coresets.internal.parallel;

import org.jspecify.annotations.NullMarked;
