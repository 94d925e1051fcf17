/** Recognises formats, and reads several inputs as one table. */
@NullMarked
package org.coresets.io.internal.read;

import org.jspecify.annotations.NullMarked;
