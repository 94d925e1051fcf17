/** Second moments of weighted rows: scatter, axes and leverage. Sparse rows stay sparse. */
@NullMarked
package org.coresets.internal.spectral;

import org.jspecify.annotations.NullMarked;
