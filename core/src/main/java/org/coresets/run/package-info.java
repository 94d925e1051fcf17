/** How a computation runs: its seed, its threads and its progress reports. */
@NullMarked
package org.coresets.run;

import org.jspecify.annotations.NullMarked;
