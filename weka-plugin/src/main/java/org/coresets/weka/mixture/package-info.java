/** Mixture models for Weka's clusterers: their plan, host learners and printed form. */
@NullMarked
package org.coresets.weka.mixture;

import org.jspecify.annotations.NullMarked;
