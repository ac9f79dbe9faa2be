@NullMarked
package org.tailrace.customers.changes;

import org.jspecify.annotations.NullMarked;
