/** Summaries of files: speed, memory and quality. */
@NullMarked
package org.coresets.benchmarks.files;

import org.jspecify.annotations.NullMarked;
