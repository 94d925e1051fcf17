/** The pictures of a summary and its clusters, for the tab and for files. They need no display. */
@NullMarked
package org.coresets.weka.internal.plot;

import org.jspecify.annotations.NullMarked;
