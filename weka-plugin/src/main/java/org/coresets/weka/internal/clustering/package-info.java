/** What the clustering schemes share. */
@NullMarked
package org.coresets.weka.internal.clustering;

import org.jspecify.annotations.NullMarked;
