/** Mixture models for Weka's clusterers: their options, host learners and printed form. */
@NullMarked
package org.coresets.weka.internal.mixture;

import org.jspecify.annotations.NullMarked;
