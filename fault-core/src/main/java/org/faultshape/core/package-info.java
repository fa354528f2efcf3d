/** Describes a problem: meshes, rock, faults, measurements, and their files. */
@NullMarked
package org.faultshape.core;

import org.jspecify.annotations.NullMarked;
