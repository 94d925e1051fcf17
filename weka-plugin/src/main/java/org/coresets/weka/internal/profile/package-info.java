/** What a trained clusterer says of its clusters: the choice of k, profiles and typical rows. */
@NullMarked
package org.coresets.weka.internal.profile;

import org.jspecify.annotations.NullMarked;
