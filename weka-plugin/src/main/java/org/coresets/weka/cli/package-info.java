/** Running a scheme from the command line. */
@NullMarked
package org.coresets.weka.cli;

import org.jspecify.annotations.NullMarked;
