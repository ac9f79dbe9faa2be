@NullMarked
package org.tailrace.accounting.bank;

import org.jspecify.annotations.NullMarked;
