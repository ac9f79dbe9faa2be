@NullMarked
package org.tailrace.customers;

import org.jspecify.annotations.NullMarked;
