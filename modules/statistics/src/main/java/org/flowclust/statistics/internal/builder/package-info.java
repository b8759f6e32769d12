/** Registers the statistics with Gephi, which needs that to run them and to reopen reports. */
@NullMarked
package org.flowclust.statistics.internal.builder;

import org.jspecify.annotations.NullMarked;
