/** The HTML report, for Gephi's viewer and for browsers. */
@NullMarked
package org.flowclust.render.internal.report;

import org.jspecify.annotations.NullMarked;
