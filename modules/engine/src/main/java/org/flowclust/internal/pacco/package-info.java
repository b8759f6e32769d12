/** PaCCo: clustering by description length. */
@NullMarked
package org.flowclust.internal.pacco;

import org.jspecify.annotations.NullMarked;
