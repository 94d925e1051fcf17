/** Grown subsets, on which trees, forests and any other learner train in place of all rows. */
@NullMarked
package org.coresets.subset;

import org.jspecify.annotations.NullMarked;
