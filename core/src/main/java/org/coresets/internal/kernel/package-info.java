/** The hot loop of nearest-centre search, with and without the Vector API. */
@NullMarked
package org.coresets.internal.kernel;

import org.jspecify.annotations.NullMarked;
