/** What the Weka schemes share: base classes, settings and reports. Not for use by programs. */
@NullMarked
package org.coresets.weka;

import org.jspecify.annotations.NullMarked;
