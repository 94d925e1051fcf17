/** Summaries of data that does not fit in memory: one pass, mergeable, and saved to files. */
@NullMarked
package org.coresets.stream;

import org.jspecify.annotations.NullMarked;
