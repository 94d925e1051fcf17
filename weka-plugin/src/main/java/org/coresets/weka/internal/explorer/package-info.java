/** The Coreset tab of the Weka Explorer. */
@NullMarked
package org.coresets.weka.internal.explorer;

import org.jspecify.annotations.NullMarked;
