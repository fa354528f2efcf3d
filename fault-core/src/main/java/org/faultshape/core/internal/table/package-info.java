/** Reads tables of measurements, stations, rock and topography. Not part of the API. */
@NullMarked
package org.faultshape.core.internal.table;

import org.jspecify.annotations.NullMarked;
