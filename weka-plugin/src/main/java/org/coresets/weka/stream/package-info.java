/** Feeds Weka's rows and files to the core's streaming summary. Not an interface for other code. */
@NullMarked
package org.coresets.weka.stream;

import org.jspecify.annotations.NullMarked;
