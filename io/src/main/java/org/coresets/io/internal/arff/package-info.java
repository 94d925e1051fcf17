/** Reads ARFF. */
@NullMarked
package org.coresets.io.internal.arff;

import org.jspecify.annotations.NullMarked;
