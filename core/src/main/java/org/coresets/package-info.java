/** The framework: an objective scores rows, a sampler draws them, and a coreset holds them. */
@NullMarked
package org.coresets;

import org.jspecify.annotations.NullMarked;
