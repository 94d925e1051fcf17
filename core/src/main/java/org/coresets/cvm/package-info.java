/** The Core Vector Machine: kernel classification as an enclosing ball around a few rows. */
@NullMarked
package org.coresets.cvm;

import org.jspecify.annotations.NullMarked;
