/** What every run needs: threads, progress, cancellation, memory checks and its outcome. */
@NullMarked
package org.flowclust.internal.run;

import org.jspecify.annotations.NullMarked;
