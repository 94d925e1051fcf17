/** What the classifiers and their filter share. */
@NullMarked
package org.coresets.weka.classification;

import org.jspecify.annotations.NullMarked;
