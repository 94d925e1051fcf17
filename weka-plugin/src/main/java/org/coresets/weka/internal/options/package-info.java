/** Command-line options, declared once for parsing, printing, help and tool tips. */
@NullMarked
package org.coresets.weka.internal.options;

import org.jspecify.annotations.NullMarked;
