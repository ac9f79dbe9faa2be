@NullMarked
package org.tailrace.customers.charges;

import org.jspecify.annotations.NullMarked;
