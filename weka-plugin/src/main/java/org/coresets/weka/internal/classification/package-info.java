/** What the classifiers and their filter share. */
@NullMarked
package org.coresets.weka.internal.classification;

import org.jspecify.annotations.NullMarked;
