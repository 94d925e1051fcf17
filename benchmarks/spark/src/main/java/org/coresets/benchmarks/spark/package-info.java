/** The benchmarks that need Spark. */
@NullMarked
package org.coresets.benchmarks.spark;

import org.jspecify.annotations.NullMarked;
