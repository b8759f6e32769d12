/**
 * All that differs between Gephi 0.10 and 0.11, and all that reaches past Gephi's API. The rest of
 * FlowClust uses only what both releases have, and no reflection.
 */
@NullMarked
package org.flowclust.statistics.internal.compat;

import org.jspecify.annotations.NullMarked;
