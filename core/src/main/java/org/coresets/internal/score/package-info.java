/** Importance scores that several objectives share. */
@NullMarked
package org.coresets.internal.score;

import org.jspecify.annotations.NullMarked;
