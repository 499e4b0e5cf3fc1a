/** Time series with units: formats, resampling, spectra, rainflow. Knows no turbines. */
@NullMarked
package io.loadsight.signals;

import org.jspecify.annotations.NullMarked;
