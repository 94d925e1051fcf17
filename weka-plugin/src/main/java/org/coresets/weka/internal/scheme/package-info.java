/** What the Weka schemes share: base classes, settings and reports. Not for use by programs. */
@NullMarked
package org.coresets.weka.internal.scheme;

import org.jspecify.annotations.NullMarked;
