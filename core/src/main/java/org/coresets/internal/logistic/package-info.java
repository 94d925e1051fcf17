/** The solver and the pilot rounds of linear classifiers, for data in memory and in streams. */
@NullMarked
package org.coresets.internal.logistic;

import org.jspecify.annotations.NullMarked;
