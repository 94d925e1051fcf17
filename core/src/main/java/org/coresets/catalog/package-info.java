/** The objectives by name, so that every adapter offers the same ones. */
@NullMarked
package org.coresets.catalog;

import org.jspecify.annotations.NullMarked;
