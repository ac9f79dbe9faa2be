@NullMarked
package org.tailrace.billing;

import org.jspecify.annotations.NullMarked;
