/** Measures a summary's error, and chooses its size from an error or a target cost. */
@NullMarked
package org.coresets.quality;

import org.jspecify.annotations.NullMarked;
