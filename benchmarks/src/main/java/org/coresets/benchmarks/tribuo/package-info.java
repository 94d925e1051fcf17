/** The Tribuo trainers beside Tribuo's own. */
@NullMarked
package org.coresets.benchmarks.tribuo;

import org.jspecify.annotations.NullMarked;
