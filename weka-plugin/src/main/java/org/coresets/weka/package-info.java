/**
 * The types of the schemes' options that the core does not supply. The schemes themselves are in
 * Weka's own packages. Everything under {@code internal} may change in any release.
 */
@NullMarked
package org.coresets.weka;

import org.jspecify.annotations.NullMarked;
