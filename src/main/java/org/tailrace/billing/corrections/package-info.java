@NullMarked
package org.tailrace.billing.corrections;

import org.jspecify.annotations.NullMarked;
