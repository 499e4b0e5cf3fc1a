/** Finds mis-set, heavy and damaged blades. Start at {@link io.loadsight.health.RotorHealth}. */
@NullMarked
package io.loadsight.health;

import org.jspecify.annotations.NullMarked;
