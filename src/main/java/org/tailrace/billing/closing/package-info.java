@NullMarked
package org.tailrace.billing.closing;

import org.jspecify.annotations.NullMarked;
