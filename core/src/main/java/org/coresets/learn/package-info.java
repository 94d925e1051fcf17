/** The front door: one line from an array to a fitted model. */
@NullMarked
package org.coresets.learn;

import org.jspecify.annotations.NullMarked;
