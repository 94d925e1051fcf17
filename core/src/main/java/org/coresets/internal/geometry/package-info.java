/** Squared Euclidean distances between rows and centres. */
@NullMarked
package org.coresets.internal.geometry;

import org.jspecify.annotations.NullMarked;
