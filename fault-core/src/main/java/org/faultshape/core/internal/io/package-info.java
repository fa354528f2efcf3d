/** What all readers share: bytes, text, numbers and limits. Not part of the API. */
@NullMarked
package org.faultshape.core.internal.io;

import org.jspecify.annotations.NullMarked;
