/** The choice of a colour for each cluster. */
@NullMarked
package org.flowclust.statistics.internal.colour;

import org.jspecify.annotations.NullMarked;
