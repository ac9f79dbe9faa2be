@NullMarked
package org.tailrace.funds.loans;

import org.jspecify.annotations.NullMarked;
