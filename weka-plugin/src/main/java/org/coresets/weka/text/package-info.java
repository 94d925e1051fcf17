/** Plain-text layout for printed models. */
@NullMarked
package org.coresets.weka.text;

import org.jspecify.annotations.NullMarked;
