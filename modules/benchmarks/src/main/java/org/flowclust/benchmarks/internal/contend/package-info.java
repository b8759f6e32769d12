/** FlowClust and its peers behind one interface, and their timing. */
@NullMarked
package org.flowclust.benchmarks.internal.contend;

import org.jspecify.annotations.NullMarked;
