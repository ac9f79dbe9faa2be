@NullMarked
package org.tailrace.customers.accounts;

import org.jspecify.annotations.NullMarked;
