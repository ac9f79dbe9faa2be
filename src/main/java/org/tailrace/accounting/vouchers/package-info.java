@NullMarked
package org.tailrace.accounting.vouchers;

import org.jspecify.annotations.NullMarked;
