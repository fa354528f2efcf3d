/** Reads Gmsh files. Not part of the API. */
@NullMarked
package org.faultshape.core.internal.gmsh;

import org.jspecify.annotations.NullMarked;
