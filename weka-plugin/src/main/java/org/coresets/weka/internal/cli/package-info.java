/** Running a scheme from the command line. */
@NullMarked
package org.coresets.weka.internal.cli;

import org.jspecify.annotations.NullMarked;
