@NullMarked
package org.tailrace.network.balance;

import org.jspecify.annotations.NullMarked;
