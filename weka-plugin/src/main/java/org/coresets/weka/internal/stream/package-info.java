/** Feeds Weka's rows and files to the core's streaming summary. */
@NullMarked
package org.coresets.weka.internal.stream;

import org.jspecify.annotations.NullMarked;
