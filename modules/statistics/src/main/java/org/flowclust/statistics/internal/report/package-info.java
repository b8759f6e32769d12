/** The HTML report, for Gephi's viewer and for browsers. */
@NullMarked
package org.flowclust.statistics.internal.report;

import org.jspecify.annotations.NullMarked;
