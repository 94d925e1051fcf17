/** Plain-text layout for printed models. */
@NullMarked
package org.coresets.weka.internal.text;

import org.jspecify.annotations.NullMarked;
