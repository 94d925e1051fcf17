/** What the clustering schemes share. Not for use by programs. */
@NullMarked
package org.coresets.weka.internal.clustering;

import org.jspecify.annotations.NullMarked;
