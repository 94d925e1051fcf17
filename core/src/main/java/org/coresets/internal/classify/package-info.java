/** What the linear classifiers share: labels, compact rows and leverage. */
@NullMarked
package org.coresets.internal.classify;

import org.jspecify.annotations.NullMarked;
