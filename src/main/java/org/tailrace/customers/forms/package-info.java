@NullMarked
package org.tailrace.customers.forms;

import org.jspecify.annotations.NullMarked;
