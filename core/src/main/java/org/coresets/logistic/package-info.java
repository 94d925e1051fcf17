/** Logistic regression with two or more classes: its objective, solver and model. */
@NullMarked
package org.coresets.logistic;

import org.jspecify.annotations.NullMarked;
