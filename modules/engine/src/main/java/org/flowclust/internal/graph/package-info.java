/** Graphs and clusterings on primitive arrays. */
@NullMarked
package org.flowclust.internal.graph;

import org.jspecify.annotations.NullMarked;
