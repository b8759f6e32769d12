/** The forms in which the command writes a result. */
@NullMarked
package org.flowclust.cli.internal.output;

import org.jspecify.annotations.NullMarked;
