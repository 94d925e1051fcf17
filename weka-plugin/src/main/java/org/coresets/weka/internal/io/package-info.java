/** Translates between Weka's instances and the tables of {@code coresets-io}. */
@NullMarked
package org.coresets.weka.internal.io;

import org.jspecify.annotations.NullMarked;
