/** Mesh storage and the meshing algorithms. Not part of the API. */
@NullMarked
package org.faultshape.core.internal.mesh;

import org.jspecify.annotations.NullMarked;
