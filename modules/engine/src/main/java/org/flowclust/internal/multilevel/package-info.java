/** Coarsening, and the flow that runs from the coarsest level to the finest. */
@NullMarked
package org.flowclust.internal.multilevel;

import org.jspecify.annotations.NullMarked;
