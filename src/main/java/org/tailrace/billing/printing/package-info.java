@NullMarked
package org.tailrace.billing.printing;

import org.jspecify.annotations.NullMarked;
