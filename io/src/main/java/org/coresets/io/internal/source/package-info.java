/** From a name to inputs: wildcards, folders and archives. */
@NullMarked
package org.coresets.io.internal.source;

import org.jspecify.annotations.NullMarked;
