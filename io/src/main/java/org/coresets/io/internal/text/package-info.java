/** Decodes text and cuts it into chunks, for the formats that are text. */
@NullMarked
package org.coresets.io.internal.text;

import org.jspecify.annotations.NullMarked;
