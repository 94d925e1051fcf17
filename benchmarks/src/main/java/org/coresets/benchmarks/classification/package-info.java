/** Logistic regression, hinge loss and the Core Vector Machine. */
@NullMarked
package org.coresets.benchmarks.classification;

import org.jspecify.annotations.NullMarked;
