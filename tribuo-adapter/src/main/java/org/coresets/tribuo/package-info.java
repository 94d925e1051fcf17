/** Tribuo trainers that learn from a coreset, and coresets as Tribuo data sets. */
@NullMarked
package org.coresets.tribuo;

import org.jspecify.annotations.NullMarked;
