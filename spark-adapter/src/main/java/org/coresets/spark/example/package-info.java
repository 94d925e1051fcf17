/** A runnable example. It is no part of the API. */
@NullMarked
package org.coresets.spark.example;

import org.jspecify.annotations.NullMarked;
