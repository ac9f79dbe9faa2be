@NullMarked
package org.tailrace.prepayment.api;

import org.jspecify.annotations.NullMarked;
