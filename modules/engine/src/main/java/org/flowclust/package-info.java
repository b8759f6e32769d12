/** Settings shared by the panels, Toolkit scripts and the command. */
@NullMarked
package org.flowclust;

import org.jspecify.annotations.NullMarked;
