/** The Leiden algorithm as a method of its own. */
@NullMarked
package org.flowclust.internal.methods.leiden;

import org.jspecify.annotations.NullMarked;
