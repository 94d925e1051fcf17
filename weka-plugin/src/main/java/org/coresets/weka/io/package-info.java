/**
 * Reads and writes the files that our commands name. {@link org.coresets.weka.io.DataFiles} is the
 * one reader and {@link org.coresets.weka.io.TableWriter} the one writer. The package serves the
 * schemes of this Weka package and is not an interface for other code.
 */
@NullMarked
package org.coresets.weka.io;

import org.jspecify.annotations.NullMarked;
