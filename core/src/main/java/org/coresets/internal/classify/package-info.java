/** What the classifiers share: checked labels, and an origin for the rows. */
@NullMarked
package org.coresets.internal.classify;

import org.jspecify.annotations.NullMarked;
