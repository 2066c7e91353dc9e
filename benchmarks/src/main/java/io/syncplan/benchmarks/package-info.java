/** JMH benchmarks of the modules that are useful alone. */
@NullMarked
package io.syncplan.benchmarks;

import org.jspecify.annotations.NullMarked;
