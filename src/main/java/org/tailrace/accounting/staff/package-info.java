@NullMarked
package org.tailrace.accounting.staff;

import org.jspecify.annotations.NullMarked;
