/** The choice of a colour for each cluster. */
@NullMarked
package org.flowclust.render.internal.colour;

import org.jspecify.annotations.NullMarked;
