/**
 * Reads and writes the files that our commands name. {@link
 * org.coresets.weka.internal.io.DataFiles} is the one reader and {@link
 * org.coresets.weka.internal.io.TableWriter} the one writer. The package serves the schemes of this
 * Weka package and is not an interface for other code.
 */
@NullMarked
package org.coresets.weka.internal.io;

import org.jspecify.annotations.NullMarked;
