/** Reading a Gephi workspace, running without harming it, and writing columns and colours. */
@NullMarked
package org.flowclust.statistics.internal.workspace;

import org.jspecify.annotations.NullMarked;
