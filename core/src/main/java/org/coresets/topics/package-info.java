/** Topics of documents, by latent Dirichlet allocation. */
@NullMarked
package org.coresets.topics;

import org.jspecify.annotations.NullMarked;
