/** Data, timing and tables for all benchmarks. */
@NullMarked
package org.coresets.benchmarks.support;

import org.jspecify.annotations.NullMarked;
