/** The flow matrix, its operators, and the kernel that fuses them. */
@NullMarked
package org.flowclust.internal.flow;

import org.jspecify.annotations.NullMarked;
