/** Clusters measured against what else is known of the nodes: groups and terms. */
@NullMarked
package org.flowclust.statistics.internal.measure;

import org.jspecify.annotations.NullMarked;
