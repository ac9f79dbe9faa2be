@NullMarked
package org.tailrace.ledger;

import org.jspecify.annotations.NullMarked;
