/** The benchmark command, its tables and its plots. */
@NullMarked
package org.flowclust.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
