/** Mixtures of Gaussian, Poisson, multinomial or exponential components, fitted by weighted EM. */
@NullMarked
package org.coresets.mixture;

import org.jspecify.annotations.NullMarked;
