/** The surface and slip behind a fault. Not part of the API. */
@NullMarked
package org.faultshape.core.internal.fault;

import org.jspecify.annotations.NullMarked;
