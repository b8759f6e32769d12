/** Measures of a clustering. */
@NullMarked
package org.flowclust.internal.quality;

import org.jspecify.annotations.NullMarked;
