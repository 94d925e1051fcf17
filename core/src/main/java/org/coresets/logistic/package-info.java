/** Linear classifiers under logistic or hinge loss: their objective, solvers and model. */
@NullMarked
package org.coresets.logistic;

import org.jspecify.annotations.NullMarked;
