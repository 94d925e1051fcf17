/** The command that runs the benchmarks. */
@NullMarked
package org.coresets.benchmarks;

import org.jspecify.annotations.NullMarked;
