/** The one reader of edge lists and tables of labels. */
@NullMarked
package org.flowclust.statistics.internal.io;

import org.jspecify.annotations.NullMarked;
