/** What the schemes for regression and subspaces share. */
@NullMarked
package org.coresets.weka.internal.linear;

import org.jspecify.annotations.NullMarked;
