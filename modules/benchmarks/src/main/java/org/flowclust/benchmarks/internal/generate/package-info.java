/** Seeded graph generators that stream their edges. */
@NullMarked
package org.flowclust.benchmarks.internal.generate;

import org.jspecify.annotations.NullMarked;
