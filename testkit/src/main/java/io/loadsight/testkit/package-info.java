/** Test support: the shared reference data, and a headless browser. */
@NullMarked
package io.loadsight.testkit;

import org.jspecify.annotations.NullMarked;
