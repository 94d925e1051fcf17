/** Turns a host's columns (numbers, nominal values, missing cells) into points, and back. */
@NullMarked
package org.coresets.encoding;

import org.jspecify.annotations.NullMarked;
