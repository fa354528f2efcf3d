/** Small tools shared by the modules. Not part of the API. */
@NullMarked
package org.faultshape.core.internal;

import org.jspecify.annotations.NullMarked;
