/** How a failure or a remark reaches the user of the desktop. */
@NullMarked
package org.flowclust.plugin.message;

import org.jspecify.annotations.NullMarked;
