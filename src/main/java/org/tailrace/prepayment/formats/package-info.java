@NullMarked
package org.tailrace.prepayment.formats;

import org.jspecify.annotations.NullMarked;
