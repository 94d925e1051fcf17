/** Least squares and ridge regression, with one target or several. */
@NullMarked
package org.coresets.regression;

import org.jspecify.annotations.NullMarked;
