@NullMarked
package org.tailrace.billing.run;

import org.jspecify.annotations.NullMarked;
