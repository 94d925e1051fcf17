/** The base classes of the schemes, with the options and reports that all of them have. */
@NullMarked
package org.coresets.weka.internal.scheme;

import org.jspecify.annotations.NullMarked;
