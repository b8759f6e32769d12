/** FlowClust's statistics, for the Gephi desktop and for Gephi Toolkit scripts. */
@NullMarked
package org.flowclust.statistics;

import org.jspecify.annotations.NullMarked;
