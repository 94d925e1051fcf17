/** Principal components, non-negative matrix factorisation and projective clustering. */
@NullMarked
package org.coresets.subspace;

import org.jspecify.annotations.NullMarked;
