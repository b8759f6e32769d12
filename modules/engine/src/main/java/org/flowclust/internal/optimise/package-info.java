/** Boundary moves and merges that polish the flow's clusters. */
@NullMarked
package org.flowclust.internal.optimise;

import org.jspecify.annotations.NullMarked;
